'use client';

import { usePathname } from 'next/navigation';
import { useState } from 'react';
import { Address } from '@/components/chain/Address';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { Button } from '@/components/ui/Button';
import { Columns } from '@/components/ui/Card';
import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { Stack } from '@/components/ui/Stack';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import { useSavedContracts } from '@/context/saved-contracts';
import type { Rpc } from '@/lib/chain/rpc';
import { locateAddress, sameKeyOn } from '@/lib/overview/addresses';
import { Attention } from './Attention';
import { ChainCard } from './ChainCard';
import { useParts, type Whereabouts } from './use-parts';

/** By a link or a reload, and not from a page of the app that was already showing. */
const wasOpenedAt = (path: string) =>
  performance.getEntriesByType('navigation').some(({ name }) => new URL(name).pathname === path);

function Watched({ rpc: given, address }: { rpc: Rpc; address: string }) {
  const { saved, add, remove } = useSavedContracts('watched');
  const [firstOnly, setFirstOnly] = useState(wasOpenedAt(usePathname()));
  const isKept = saved.includes(address);
  const others = useNetwork()
    .rpcs.filter((rpc) => rpc !== given)
    .map((rpc) => ({ rpc, address: sameKeyOn(rpc.chain, address, given.chain) }))
    .filter((there) => there.address !== undefined);
  const parts = useParts([{ rpc: given, address }, ...others], { firstOnly });

  const cardOf = ({ rpc }: Pick<Whereabouts, 'rpc'>) => (
    <ChainCard
      key={rpc.chain.chainId}
      title={`On ${chainName(rpc.chain)}`}
      parts={parts.filter(({ place }) => place.rpc === rpc)}
      empty={firstOnly ? 'No coins here.' : 'Nothing here.'}
    />
  );
  const keep = (
    <Button onClick={() => (isKept ? remove : add)(address)}>
      {isKept ? 'Take off Home' : 'Keep on Home'}
    </Button>
  );
  return (
    <>
      <PageHeader title="Watching" action={keep}>
        <Address address={address} />
      </PageHeader>
      <Stack>
        <Attention parts={parts} onCheckRest={firstOnly ? () => setFirstOnly(false) : undefined} />
        <Columns>
          {cardOf({ rpc: given })}
          <Stack>
            {others.map(cardOf)}
            {others.length > 0 && (
              <p className="text-xs text-muted">
                Other chains are read at the address that the same key has there.
              </p>
            )}
          </Stack>
        </Columns>
      </Stack>
    </>
  );
}

export function WatchView() {
  const [, typed = ''] = usePathSegments();
  const found = locateAddress(typed, useNetwork());
  if (found.kind === 'address') return <Watched key={found.address} {...found} />;
  return (
    <>
      <PageHeader title="Watching" />
      <Notice
        tone="bad"
        title={found.kind === 'invalid' ? found.reason : 'The link has no address.'}
      />
    </>
  );
}
