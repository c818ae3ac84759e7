import { Address } from '@/components/chain/Address';
import { PagedView } from '@/components/chain/PagedView';
import { QueryView } from '@/components/chain/QueryView';
import { useChainTime } from '@/components/chain/use-chain-time';
import { CARD } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Link } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { useAccount } from '@/context/wallet/provider';
import { nftKey } from '@/lib/chain/cw721';
import { MAX_AT_ONCE } from '@/lib/nfts/limits';
import { nftPath } from '@/lib/nfts/paths';
import { isDue, type Lock } from '@/lib/nfts/timelock/lock';
import { isOurs, type Whose } from '@/lib/nfts/timelock/queries';
import { Picture } from '../Picture';
import { nftName, useArt } from '../use-art';
import { ClaimButton } from './ClaimButton';
import { useLocks, useTimelock } from './hooks';
import { LockTimeline } from './LockTimeline';

function LockItem({ lock, due }: { lock: Lock; due: boolean }) {
  const art = useArt(lock.nft);
  const name = nftName(lock.nft, art);
  const isMine = useAccount()?.address === lock.recipient;
  return (
    <li className="flex flex-col gap-3 p-4">
      <div className="flex items-center gap-3">
        <div className="size-12 shrink-0 overflow-hidden rounded-lg">
          <Picture art={art} />
        </div>
        <div className="min-w-0 flex-1">
          <Link
            href={nftPath(lock.nft)}
            className="block truncate font-medium foreign hover:text-accent"
          >
            {name}
          </Link>
          <p className="text-xs text-muted">
            For {isMine ? 'you' : <Address address={lock.recipient} />}
          </p>
        </div>
        {due && (
          <ClaimButton size="small" locks={[lock]} aria-label={`Claim ${name}`}>
            Claim
          </ClaimButton>
        )}
      </div>
      <LockTimeline lock={lock} />
    </li>
  );
}

function Locks({ locks }: { locks: readonly Lock[] }) {
  const now = useChainTime();
  const due = locks.filter((lock) => now !== undefined && isDue(lock, now));
  return (
    <Stack>
      {due.length > 1 && (
        <ClaimButton tone="primary" locks={due.slice(0, MAX_AT_ONCE)}>
          {due.length > MAX_AT_ONCE
            ? `Claim the first ${MAX_AT_ONCE} that are ready`
            : `Claim the ${due.length} that are ready`}
        </ClaimButton>
      )}
      <ul aria-label="Locks" className={`${CARD} divide-y`}>
        {locks.map((lock) => (
          <LockItem key={nftKey(lock.nft)} lock={lock} due={due.includes(lock)} />
        ))}
      </ul>
    </Stack>
  );
}

export function LockList({ whose }: { whose: Whose }) {
  const query = useLocks(whose);
  const empty = (
    <EmptyState title="Nothing locked">A lock is listed until its NFT is claimed.</EmptyState>
  );
  return (
    <QueryView query={useTimelock()}>
      {(timelock) =>
        whose !== 'all' && 'depositor' in whose && !isOurs(timelock) ? (
          <EmptyState title="This timelock does not say who locked what">
            Its code is not Orrery’s. What you locked from this browser is in Activity.
          </EmptyState>
        ) : (
          <PagedView query={query} empty={empty}>
            {(locks) => <Locks locks={locks} />}
          </PagedView>
        )
      }
    </QueryView>
  );
}
