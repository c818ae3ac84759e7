'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Card, Columns } from '@/components/ui/Card';
import { TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { Stack } from '@/components/ui/Stack';
import { SubmitButton } from '@/components/ui/SubmitButton';
import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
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

function Listed({ chain }: { chain: Chain }) {
  const listed = Object.entries(chain.contracts)
    .map(([label, address]) => ({ label, address }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (
    listed.length > 0 && (
      <Card as="article" title={`Contracts on ${chainName(chain)}`}>
        <ContractList contracts={listed} />
      </Card>
    )
  );
}

export function ConsoleHome() {
  const { chains } = useNetwork().network;
  return (
    <Stack>
      <Columns>
        <Card title="Open a contract">
          <OpenForm />
        </Card>
        <Yours />
      </Columns>
      {chains.map((chain) => (
        <Listed key={chain.chainId} chain={chain} />
      ))}
    </Stack>
  );
}
