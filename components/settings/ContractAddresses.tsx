import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { Form } from '@/components/ui/Form';
import { SubmitButton } from '@/components/ui/SubmitButton';
import { useNetwork } from '@/context/network';
import { parseAddress } from '@/lib/chain/address';
import { FEATURES } from '@/lib/registry/recipes';
import { overrideChain } from '@/lib/settings/change-networks';
import { browserStore } from '@/lib/storage/browser-store';

const KEYS = FEATURES.flatMap((feature) => feature.contractKeys);

export function ContractAddresses() {
  const selected = useNetwork();
  const { chain } = selected;
  const [typed, setTyped] = useState<Record<string, string>>({});
  const edits = Object.entries(typed).map(([key, text]) => ({
    key,
    parsed: parseAddress(text, chain),
  }));

  function blockedBy() {
    if (edits.length === 0) return 'These are the addresses in use.';
    return edits.some(({ parsed }) => parsed.kind === 'invalid')
      ? 'Correct the addresses.'
      : undefined;
  }

  function save() {
    if (blockedBy()) return;
    const contracts = Object.fromEntries(
      edits.map(({ key, parsed }) => [key, parsed.kind === 'address' ? parsed.address : '']),
    );
    overrideChain(browserStore, selected, chain.chainId, { contracts });
    setTyped({});
  }

  return (
    <Form onSubmit={save}>
      <div className="grid gap-4 lg:grid-cols-2">
        {KEYS.map((key) => (
          <AddressField
            key={key}
            label={key}
            value={typed[key] ?? chain.contracts[key] ?? ''}
            onChange={(text) => setTyped({ ...typed, [key]: text })}
          />
        ))}
      </div>
      <SubmitButton blockedBy={blockedBy()}>Save addresses</SubmitButton>
    </Form>
  );
}
