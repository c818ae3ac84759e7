import type { Amount, Asset } from '@/lib/amount/amount';
import { divideUp } from '@/lib/amount/decimal';
import type { ChainStatus } from '@/lib/chain/endpoint';
import { hasExpired, type Expiration } from '@/lib/chain/expiration';
import { formatDuration } from '@/lib/text/duration';
import { formatBlocks, type Clock } from '@/lib/chain/clock';

export const MAX_CLAIMS = 100;

export const TOO_MANY_CLAIMS = {
  cause: `An account can have ${MAX_CLAIMS} unbonding claims at most.`,
  nextStep: 'Collect those that are ready, or wait until one is.',
};

export const BUYS_NO_SHARE = {
  cause: 'That is less than one share is worth, so all of it would go to the other stakers.',
  nextStep: 'Stake more.',
};

/** In blocks or in seconds. With none, unstaking pays at once. */
export type Unbonding = { height: number } | { time: number } | null;

export interface Pool {
  address: string;
  token: string;
  asset: Asset;
  unbonding: Unbonding;
  /** The contracts that are told of each change of stake. */
  hooks: string[];
  shares: bigint;
  /** The tokens behind all shares. Gifts to the pool make it more than `shares`. */
  value: bigint;
}

export interface Claim {
  units: bigint;
  release: Expiration;
}

export interface Stake {
  shares: bigint;
  claims: Claim[];
}

export function worthOf(shares: bigint, pool: Pool): Amount {
  return {
    units: pool.shares === 0n ? 0n : (shares * pool.value) / pool.shares,
    asset: pool.asset,
  };
}

/** The shares that staking gives, and what they are then worth. The rest is lost to rounding. */
export function afterStaking(units: bigint, pool: Pool): { shares: bigint; worth: Amount } {
  const shares =
    pool.shares === 0n || pool.value === 0n ? units : (units * pool.shares) / pool.value;
  const after = { ...pool, shares: pool.shares + shares, value: pool.value + units };
  return { shares, worth: worthOf(shares, after) };
}

/** The fewest shares that unstake to at least this many tokens. */
export const sharesWorth = (units: bigint, pool: Pool): bigint =>
  divideUp(units * pool.shares, pool.value);

export function splitClaims(claims: readonly Claim[], status: ChainStatus) {
  return {
    ready: claims.filter(({ release }) => hasExpired(release, status)),
    waiting: claims.filter(({ release }) => !hasExpired(release, status)),
  };
}

export function formatUnbonding(unbonding: Unbonding, clock: Clock): string {
  if (!unbonding) return 'None';
  return 'time' in unbonding
    ? formatDuration(unbonding.time * 1_000)
    : formatBlocks(unbonding.height, clock);
}
