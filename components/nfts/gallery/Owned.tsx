import { lazy, Suspense } from 'react';
import { PagedView } from '@/components/chain/PagedView';
import { useChoiceInUrl } from '@/components/ui/use-choice-in-url';
import { ButtonLink } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/EmptyState';
import { Notice } from '@/components/ui/Notice';
import { Skeleton } from '@/components/ui/Skeleton';
import { Tabs } from '@/components/ui/Tabs';
import type { ChainPages } from '@/context/chain-pages';
import { useNetwork } from '@/context/network';
import { parseAddress } from '@/lib/chain/address';
import { NftGrid } from '../NftGrid';
import { useLocks } from '../timelock/hooks';
import { useCollections, useNfts } from '../use-collections';

const LockList = lazy(async () => ({ default: (await import('../timelock/LockList')).LockList }));

const VIEWS = ['held', 'wrapped', 'locked-by', 'locked-for'] as const;

/** A contract does not count an owner's NFTs, so this counts what has been read. */
function Counted<Item>({ label, query }: { label: string; query: ChainPages<Item> }) {
  const total = query.data?.pages.reduce((sum, { items }) => sum + items.length, 0);
  return (
    <>
      {label}{' '}
      <span className="ml-0.5 rounded-full bg-line px-1.5 text-xs text-ink tabular-nums empty:hidden">
        {total?.toLocaleString('en-US')}
        {query.hasNextPage && '+'}
      </span>
    </>
  );
}

function Holdings({ owner, isMe }: { owner: string; isMe: boolean }) {
  const { timelock } = useNetwork().chain.contracts;
  const [view, setView] = useChoiceInUrl('view', VIEWS);
  const collections = useCollections();
  const held = useNfts(collections.plain, owner);
  const wrapped = useNfts(collections.wrapped, owner);
  const lockedBy = useLocks({ depositor: owner });
  const lockedFor = useLocks({ recipient: owner });
  const whom = isMe ? 'me' : 'them';

  const tabs = [
    { value: VIEWS[0], label: <Counted label="Held" query={held} /> },
    { value: VIEWS[1], label: <Counted label="Wrapped" query={wrapped} /> },
    { value: VIEWS[2], label: <Counted label={`Locked by ${whom}`} query={lockedBy} /> },
    { value: VIEWS[3], label: <Counted label={`Locked for ${whom}`} query={lockedFor} /> },
  ];
  const action =
    view === 'held' ? (
      <ButtonLink href="/nfts/mint">Mint one</ButtonLink>
    ) : (
      <ButtonLink href="/nfts/wrap">Wrap one</ButtonLink>
    );
  const empty = (
    <EmptyState
      title={view === 'held' ? 'No NFTs held' : 'Nothing wrapped'}
      action={isMe && action}
    >
      Only the collections above are searched.
    </EmptyState>
  );

  return (
    <>
      <Tabs label="Where" tabs={tabs.slice(0, timelock ? 4 : 2)} value={view} onChange={setView} />
      <Suspense fallback={<Skeleton />}>
        {view === 'locked-by' && <LockList whose={{ depositor: owner }} />}
        {view === 'locked-for' && <LockList whose={{ recipient: owner }} />}
      </Suspense>
      {(view === 'held' || view === 'wrapped') && (
        <PagedView query={view === 'held' ? held : wrapped} empty={empty}>
          {(nfts) => <NftGrid label="NFTs" nfts={nfts} />}
        </PagedView>
      )}
    </>
  );
}

export default function Owned(props: { owner: string; isMe: boolean }) {
  const parsed = parseAddress(props.owner, useNetwork().chain);
  if (parsed.kind !== 'invalid') return <Holdings {...props} />;
  return (
    <Notice tone="bad" title="The link’s owner is not an address here.">
      {parsed.reason}
    </Notice>
  );
}
