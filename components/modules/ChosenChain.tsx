'use client';

import { Suspense, type ReactNode } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { ChainField } from '@/components/ibc/ChainField';
import { useChainInUrl } from '@/components/ibc/use-chain-in-url';
import { BackLink } from '@/components/ui/Link';
import { SectionLinks } from '@/components/ui/SectionLinks';
import { Skeleton } from '@/components/ui/Skeleton';
import { OnChain } from '@/context/network';
import { modulesPath } from '@/lib/modules/names';
import { OurClient } from './OurClient';

interface ChosenChainProps {
  /** A message belongs to one chain, so its page offers no choice. */
  fixed?: boolean;
  children: ReactNode;
}

function Chosen({ fixed, children }: ChosenChainProps) {
  const { rpc, field } = useChainInUrl();
  return (
    <OnChain key={rpc.chain.chainId} rpc={rpc}>
      {fixed ? (
        <BackLink href={modulesPath(rpc.chain)}>All messages</BackLink>
      ) : (
        <>
          <SectionLinks
            links={[
              { href: modulesPath(rpc.chain), title: 'Messages' },
              { href: modulesPath(rpc.chain, 'manage'), title: 'Manage' },
            ]}
          />
          <div className="mb-4 max-w-xs">
            <ChainField {...field} />
          </div>
        </>
      )}
      <RequireContract name="ibcClient" eager>
        <div className="flex flex-col gap-4">
          <OurClient>{children}</OurClient>
        </div>
      </RequireContract>
    </OnChain>
  );
}

/** Shows its children for the chain in the address bar, if that chain has our client. */
export function ChosenChain(props: ChosenChainProps) {
  return (
    <Suspense fallback={<Skeleton />}>
      <Chosen {...props} />
    </Suspense>
  );
}
