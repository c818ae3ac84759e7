import { sumOf } from '@/lib/amount/units';
import type { Message } from '@/lib/tx/message';
import { claimableBy, periodsIn, type Batch } from './batch';
import { claim, claimAll, type UpTo } from './messages';
import { MOST_BATCHES, type Batches } from './queries';
import { mayClaim, whoClaims, type Vesting } from './vesting';

export const NOTHING_DUE = 'Nothing is due to be claimed.';

export function dueParts(batches: readonly Batch[], upTo?: UpTo) {
  return batches
    .map((batch) => ({
      batch,
      units: upTo ? claimableBy(batch, upTo.dialect, upTo.time) : batch.claimable,
    }))
    .filter(({ units }) => units > 0n);
}

/**
 * Whether one `claim_all` pays exactly `dueParts`. The original spends its limit on batches with
 * nothing due, and crashes on one that is locked or claimed beyond the time.
 */
export function claimAllCovers(vesting: Vesting, batches: Batches, limit: number, upTo?: UpTo) {
  const { items, isAll } = batches;
  if (vesting.isOurs) return isAll && dueParts(items, upTo).length <= limit;
  const isBeyond = ({ ticks }: Batch) => upTo && ticks.lastClaimed * upTo.dialect.tick > upTo.time;
  return isAll && items.length <= limit && !items.some(isBeyond);
}

export interface ClaimPlan {
  messages: Message[];
  /** What the recipient is paid. */
  units: bigint;
  /** How many batches with something due are left for another transaction. */
  leftOver: number;
}

/** One transaction for what is due now, or was due by a time. A string says why there is none. */
export function planClaim(
  vesting: Vesting,
  batches: Batches,
  sender: string,
  upTo?: UpTo,
): ClaimPlan | string {
  if (!mayClaim(vesting, sender)) return whoClaims(vesting);
  const due = dueParts(batches.items, upTo);
  if (due.length === 0) return upTo ? 'Nothing unclaimed was due by then.' : NOTHING_DUE;

  const taken = due.slice(0, MOST_BATCHES);
  const messages = claimAllCovers(vesting, batches, MOST_BATCHES, upTo)
    ? [claimAll(vesting.address, sender, upTo)]
    : taken.map(({ batch, units }) =>
        claim(vesting.address, sender, batch.id, upTo && Number(periodsIn(batch, units))),
      );
  return { messages, units: sumOf(taken), leftOver: due.length - taken.length };
}
