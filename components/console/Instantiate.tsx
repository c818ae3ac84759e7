'use client';

import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { SelectField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { OnChain, useNetwork } from '@/context/network';
import type { readLink } from '@/lib/console/link';
import { InstantiateForm } from './calls/InstantiateForm';
import { LinkNotice } from './LinkNotice';
import { useLink } from './use-link';

function OnChosenChain(link: ReturnType<typeof readLink>) {
  const { chain, rpcs } = useNetwork();
  const parameters = useSearchParams();
  const [chainId, setChainId] = useState(link.filling?.on ?? parameters.get('on') ?? chain.chainId);
  const rpc = rpcs.find((one) => one.chain.chainId === chainId);
  const options = rpcs.map((one) => ({ value: one.chain.chainId, label: chainName(one.chain) }));
  if (!rpc) {
    return (
      <Notice tone="warn" title={`This link is for the chain “${chainId.slice(0, 50)}”.`}>
        This network does not have it, and a code id means something else on each chain.
      </Notice>
    );
  }
  return (
    <Stack>
      <LinkNotice {...link} />
      {options.length > 1 && (
        <div className="max-w-xs">
          <SelectField label="Chain" options={options} value={chainId} onChange={setChainId} />
        </div>
      )}
      <OnChain key={chainId} rpc={rpc}>
        <InstantiateForm filling={link.filling ?? { code: parameters.get('code') ?? '' }} />
      </OnChain>
    </Stack>
  );
}

export function Instantiate() {
  const { fragment, ...link } = useLink();
  return <OnChosenChain key={fragment} {...link} />;
}
