import { divideUp, least } from '@/lib/amount/decimal';
import { marketOf, scalesAt } from '@/lib/lend';
import { NO_LOAN, poolOf, type Positions, type Vault, type World } from '../world';

// What things are worth and owed, by the contracts' own arithmetic.

/** Shares that nobody holds, which make it useless to raise a new vault's price with a gift. */
const VIRTUAL_SHARES = 1_000_000n;

export function squareRoot(square: bigint): bigint {
  if (square < 2n) return square;
  let root = 1n << BigInt(Math.ceil(square.toString(2).length / 2));
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) {
    root = next;
  }
  return root;
}

/** A pool share is priced by the product of its reserves, which a swap cannot lower. */
export function priceOf(world: World, denom: string): bigint | undefined {
  const pool = poolOf(world, denom);
  if (!pool) return world.prices.get(denom);
  const [a, b] = pool.coins.map((coin) => world.prices.get(coin));
  if (a === undefined || b === undefined || pool.supply === 0n) return undefined;
  return (2n * squareRoot(pool.reserves[0] * a * pool.reserves[1] * b)) / pool.supply;
}

export function termsOf(world: World, denom: string) {
  const coins = poolOf(world, denom)?.coins ?? [denom, denom];
  const [a, b] = coins.map((coin) => marketOf(world.bank, coin));
  if (!a || !b) return undefined;
  return {
    maxLtv: least(a.maxLtv, b.maxLtv),
    threshold: least(a.threshold, b.threshold),
    bonus: a.bonus > b.bonus ? a.bonus : b.bonus,
  };
}

export function scalesOf({ bank }: World, denom: string) {
  const market = marketOf(bank, denom);
  return market && scalesAt(market, bank.now);
}

export const loanOf = (world: World, denom: string) => world.loans.get(denom) ?? NO_LOAN;

export const totalDebt = (world: World, denom: string): bigint =>
  scalesOf(world, denom)?.debt(loanOf(world, denom).scaled) ?? 0n;

export function owedBy(world: World, { debtShares }: Positions, denom: string): bigint {
  const { shares } = loanOf(world, denom);
  return shares && divideUp(totalDebt(world, denom) * (debtShares.get(denom) ?? 0n), shares);
}

export const vaultAssets = (world: World, vault: Vault): bigint =>
  scalesOf(world, vault.denom)?.deposit(vault.scaled) ?? 0n;

export const toAssets = (world: World, vault: Vault, shares: bigint): bigint =>
  (shares * (vaultAssets(world, vault) + 1n)) / (vault.supply + VIRTUAL_SHARES);

export const toShares = (world: World, vault: Vault, units: bigint): bigint =>
  (units * (vault.supply + VIRTUAL_SHARES)) / (vaultAssets(world, vault) + 1n);

export const atTime = (world: World, now: bigint): World => ({
  ...world,
  bank: { ...world.bank, now },
});
