'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Card, Columns } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { Stack } from '@/components/ui/Stack';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { useNetwork } from '@/context/network';
import { consolePath } from '@/lib/console/link';
import { ContractList } from './ContractList';
import { useAddressChain } from './use-address-chain';
import { Yours } from './Yours';

function OpenForm() {
  const router = useRouter();
  const [typed, setTyped] = useState('');
  const { rpc, parsed } = useAddressChain(typed);
  return (
    <Form onSubmit={() => parsed.kind === 'address' && router.push(consolePath(parsed.address))}>
      <TextField
        label="Contract address"
        value={typed}
        onChange={setTyped}
        placeholder={`${rpc.chain.bech32Prefix}1…`}
        spellCheck={false}
        autoCapitalize="none"
        hint="On any chain of this network."
        error={parsed.kind === 'invalid' ? parsed.reason : undefined}
      />
      <SubmitButton blockedBy={parsed.kind === 'address' ? undefined : 'Enter an address.'}>
        Open
      </SubmitButton>
    </Form>
  );
}

export function ConsoleHome() {
  const listed = useNetwork()
    .network.chains.flatMap(({ contracts }) => Object.entries(contracts))
    .map(([label, address]) => ({ label, address }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (
    <Columns>
      <Stack>
        <Card title="Open a contract">
          <OpenForm />
        </Card>
        <Yours />
      </Stack>
      <Card title="This network’s contracts">
        {listed.length > 0 ? (
          <ContractList contracts={listed} />
        ) : (
          <p className="text-muted">Its file lists none.</p>
        )}
      </Card>
    </Columns>
  );
}
