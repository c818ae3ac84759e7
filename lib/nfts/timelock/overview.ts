import { nftKey } from '@/lib/chain/cw721';
import { identifyContract } from '@/lib/chain/identify-contract';
import { firstPages } from '@/lib/overview/gather';
import type { Alert, Survey } from '@/lib/overview/survey';
import { formatDuration } from '@/lib/text/duration';
import { toMillis } from '@/lib/text/time';
import { count, shortAddress, shortenMiddle } from '@/lib/text/words';
import { knownCollections } from '../collection/known';
import { nftLink } from '../paths';
import { isDue, type Lock } from './lock';
import { claim } from './messages';
import { listLocks, type LockCursor } from './queries';

export const survey: Survey = async ({ rpc, address, saved }) => {
  const { timelock } = rpc.chain.contracts;
  if (!timelock) return { holdings: [] };
  const [code, status] = await Promise.all([
    identifyContract(rpc, 'timelock', timelock),
    rpc.status(),
  ]);
  const { items, isPartial } = await firstPages<Lock, LockCursor>((after) =>
    listLocks(rpc, code, { recipient: address }, after),
  );
  const now = toMillis(status.time);
  const known = knownCollections(rpc.chain, saved);

  // Anyone can lock anything for anyone, and one NFT that refuses to move would stop Claim all.
  const alertOf = ({ nft, unlocksAt }: Lock): Alert => ({
    id: `${nftKey(nft)} ${unlocksAt}`,
    urgency: 'due',
    rank: unlocksAt,
    title: `NFT ${shortenMiddle(nft.tokenId, 16, 8)} has come out of its timelock`,
    action: nftLink(nft),
    ...(known.includes(nft.contract)
      ? {
          detail: `From the collection ${shortAddress(nft.contract)}.`,
          claim: [claim(timelock, nft, address)],
        }
      : {
          detail: 'Its collection is not among yours, so look at it before you claim it.',
          canDismiss: true,
        }),
  });

  const next = Math.min(...items.map(({ unlocksAt }) => unlocksAt).filter((time) => time > now));
  const note = Number.isFinite(next)
    ? `The next opens in ${formatDuration(next - now)}`
    : undefined;
  const values = items.length > 0 ? [count(items.length, 'NFT')] : [];
  return {
    holdings: [{ label: 'In the timelock', href: '/nfts/timelock', note, values }],
    alerts: items.filter((lock) => isDue(lock, now)).map(alertOf),
    isPartial,
  };
};
