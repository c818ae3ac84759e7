import { useState } from 'react';
import { ExportNetworkButton } from '@/components/chain/ExportNetworkButton';
import { QueryView } from '@/components/chain/QueryView';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { CopyText } from '@/components/ui/CopyText';
import { Detail, Details } from '@/components/ui/Details';
import { TextField } from '@/components/ui/Field';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { registerAttestator } from '@/lib/attestations/messages';
import { readAttestator } from '@/lib/attestations/queries';
import { parseRegistration } from '@/lib/attestations/rules';
import { fromBase64, toHex } from '@/lib/text/bytes';
import { useAttestation } from './hooks';

function Command({ flags = '' }: { flags?: string }) {
  const text = `orrery attest --network ${useNetwork().chain.chainId}.network.json ${flags}`.trim();
  return (
    <div className="rounded-lg bg-sunken p-3">
      <CopyText text={text} />
    </div>
  );
}

function RegisterForm({ account }: { account: string }) {
  const contract = useAttestation();
  const [code, setCode] = useState('');
  const key = parseRegistration(code);
  const mistake = 'Paste the whole line that the command prints. It starts with key1:';
  return (
    <TransactionForm
      action="Review registration"
      messages={key ? [registerAttestator(contract, account, key)] : 'Paste the code.'}
    >
      <p className="text-muted">
        Your sidecar signs with a recovery phrase of its own, which never comes to this page. Run
        this where the sidecar will run, for a code that proves that you hold its key.
      </p>
      <Command flags={`--code-for ${account}`} />
      <ExportNetworkButton />
      <TextField
        label="Registration code"
        error={code.trim() && !key ? mistake : undefined}
        spellCheck={false}
        value={code}
        onChange={setCode}
      />
    </TransactionForm>
  );
}

export default function Register({ account }: { account: string }) {
  const contract = useAttestation();
  const query = useChainQuery(['attestation', contract, 'attestator', account], (rpc) =>
    readAttestator(rpc, contract, account),
  );
  return (
    <Card title={query.data ? 'You are an attestator' : 'Register as an attestator'}>
      <QueryView query={query}>
        {(me) =>
          me ? (
            <Stack>
              <Details>
                <Detail label="Your power">{me.power || 'None until the owner assigns it'}</Detail>
                <Detail label="Your key">
                  <CopyText text={toHex(fromBase64(me.public_key))} />
                </Detail>
              </Details>
              <p className="text-muted">Keep this running, with coins for fees in its account:</p>
              <Command />
            </Stack>
          ) : (
            <RegisterForm account={account} />
          )
        }
      </QueryView>
    </Card>
  );
}
