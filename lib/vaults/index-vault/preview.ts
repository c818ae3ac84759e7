import type { Amount } from '@/lib/amount/amount';
import { divideUp, least, ONE, remainder, times } from '@/lib/amount/decimal';
import { sum } from '@/lib/amount/units';
import { YEAR_SECONDS } from '@/lib/text/chain-time';
import type { Fund, IndexVault } from './vault';

// The contract's arithmetic, to the base unit.

const POINT_SECONDS = 10_000n * YEAR_SECONDS;

/** The shares that the first deposit leaves with the vault for good. */
const LOCKED_SHARES = 1_000n;

/** The new shares that the vault's fee receiver and the protocol's are due. */
export function feesDue({ minted, fees, now, feesCollectedAt }: IndexVault) {
  const due = (points: bigint) =>
    (minted * points * remainder(now, feesCollectedAt)) / POINT_SECONDS;
  return { vault: due(fees.vault), protocol: due(fees.protocol) };
}

/** Once the fees are collected, as they are before every deposit and withdrawal. */
export const supplyOf = (vault: IndexVault): bigint =>
  vault.minted + sum(Object.values(feesDue(vault)));

export function worthOf(vault: IndexVault, shares: bigint): Amount[] {
  const supply = supplyOf(vault) || 1n;
  return vault.funds.map(({ asset, total }) => ({ asset, units: (total * shares) / supply }));
}

/** For a vault that has had its first deposit. */
export function costOf(vault: IndexVault, shares: bigint): Amount[] {
  const supply = supplyOf(vault);
  return vault.funds.map(({ asset, total }) => ({
    asset,
    units: divideUp(total * shares, supply),
  }));
}

/** The most shares that these amounts pay for. An asset given as `undefined` sets no limit. */
export function sharesFor(vault: IndexVault, amounts: readonly (bigint | undefined)[]): bigint {
  const limits = vault.funds.flatMap(({ total }, at) => {
    const units = amounts[at];
    return total > 0n && units !== undefined ? [(units * supplyOf(vault)) / total] : [];
  });
  return limits.length > 0 ? limits.reduce(least) : 0n;
}

/** What a deposit mints and takes, or why the contract would refuse it. */
export function previewDeposit(vault: IndexVault, desired: readonly Amount[]) {
  const units = desired.map((amount) => amount.units);
  if (vault.minted > 0n) {
    const shares = sharesFor(vault, units);
    return shares > 0n
      ? { shares, taken: costOf(vault, shares) }
      : 'That is too little for a share.';
  }
  if (units.includes(0n)) return 'The first deposit needs some of every asset.';
  const shares = sum(units) - LOCKED_SHARES;
  return shares > 0n
    ? { shares, taken: desired }
    : 'The first deposit needs over 1,000 base units in all.';
}

export const payableOf = ({ idle, strategies }: Fund): bigint =>
  idle + sum(strategies.map(({ available }) => available));

/** The most shares that the idle funds and the strategies' liquidity can pay for now. */
export function redeemableShares(vault: IndexVault): bigint {
  const supply = supplyOf(vault);
  return vault.funds
    .filter((fund) => payableOf(fund) < fund.total)
    .map((fund) => ((payableOf(fund) + 1n) * supply - 1n) / fund.total)
    .reduce(least, supply);
}

export const lessTolerance = (amounts: readonly Amount[], tolerance: bigint): Amount[] =>
  amounts.map(({ asset, units }) => ({ asset, units: times(units, ONE - tolerance) }));
