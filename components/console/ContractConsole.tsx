'use client';

import { Address } from '@/components/chain/Address';
import { QueryView } from '@/components/chain/QueryView';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { EmptyState } from '@/components/ui/EmptyState';
import { PageHeader } from '@/components/ui/PageHeader';
import { chainName } from '@/config/network';
import { useChainQuery } from '@/context/chain-query';
import { OnChain, useNetwork } from '@/context/network';
import { readFacts } from '@/lib/console/facts';
import { Panels } from './Panels';
import { useAddressChain } from './use-address-chain';
import { useLink } from './use-link';

function Contract({ address }: { address: string }) {
  const name = chainName(useNetwork().chain);
  const link = useLink();
  const facts = useChainQuery(['console', 'facts', address], (rpc) => readFacts(rpc, address));
  return (
    <>
      <PageHeader title={facts.data?.label.trim() || 'Contract'}>
        <Address address={address} /> on {name}
      </PageHeader>
      <QueryView query={facts}>
        {(found) =>
          found ? (
            <Panels key={link.fragment} facts={found} link={link} />
          ) : (
            <EmptyState title="No contract here">
              {name} has no contract at this address. It may be a person’s account.
            </EmptyState>
          )
        }
      </QueryView>
    </>
  );
}

export function ContractConsole() {
  const [, typed = ''] = usePathSegments();
  const { rpc, parsed } = useAddressChain(typed);
  if (parsed.kind !== 'address') {
    return (
      <PageHeader title="Not an address">{parsed.kind === 'invalid' && parsed.reason}</PageHeader>
    );
  }
  return (
    <OnChain rpc={rpc}>
      <Contract key={parsed.address} address={parsed.address} />
    </OnChain>
  );
}
