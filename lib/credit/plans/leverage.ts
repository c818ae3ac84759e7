import { ONE, over, times } from '@/lib/amount/decimal';
import type { Action } from '../actions';
import { heldIn, isSafe, lendable } from '../limits';
import { leverageOf } from '../model/health';
import type { Stage } from '../model/ledger';
import { runFrom } from '../model/run';
import { priceOf } from '../model/values';
import { largest } from '../search';
import { poolOf, vaultOf, type Pool } from '../world';

export interface Leverage {
  /** The coin that is borrowed. */
  debt: string;
  /** What it becomes: a coin's or a pool's denom, or a vault's address. */
  into: string;
  slippage: bigint;
}

const leverageAfter = (stage: Stage, steps: readonly Action[]) =>
  leverageOf(runFrom(stage, steps).health);

/** Evens out the account's two coins by value, and adds them all to the pool. */
function intoPool(stage: Stage, { denom, coins }: Pool, slippage: bigint): Action[] {
  const price = (coin: string) => priceOf(stage.world, coin) ?? 0n;
  const [a, b] = coins;
  const gap = times(heldIn(stage, a), price(a)) - times(heldIn(stage, b), price(b));
  const [from, to] = gap > 0n ? [a, b] : [b, a];
  const units = price(from) && over((gap > 0n ? gap : -gap) / 2n, price(from));
  // A swap of under a hundredth would only leave dust the other way.
  const evening: Action[] =
    units * 100n > heldIn(stage, from) ? [{ kind: 'swap', denom: from, units, to, slippage }] : [];

  const all = coins.map((coin) => ({ denom: coin, units: 'all' as const }));
  const provide = { kind: 'provide', pool: denom, coins: all, leastShares: 0n } as const;
  const shares = heldIn(runFrom(stage, [...evening, provide]).stage, denom) - heldIn(stage, denom);
  // The swap may slip by the whole allowance, and the pool's ratio again.
  return [
    ...evening,
    { ...provide, leastShares: times(times(shares, ONE - slippage), ONE - slippage) },
  ];
}

/** Borrows `units`, and puts them to work. A farm also takes what the account holds of its coins. */
function leverageSteps(stage: Stage, { debt, into, slippage }: Leverage, units: bigint): Action[] {
  const [pool, vault] = [poolOf(stage.world, into), vaultOf(stage.world, into)];
  const to = vault?.denom ?? (pool?.coins.includes(debt) ? debt : pool?.coins[0]) ?? into;
  const steps: Action[] = units > 0n ? [{ kind: 'borrow', denom: debt, units }] : [];
  if (units > 0n && to !== debt) steps.push({ kind: 'swap', denom: debt, units, to, slippage });
  if (vault) return [...steps, { kind: 'enter-vault', vault: into, denom: to, units: 'all' }];
  return pool ? [...steps, ...intoPool(runFrom(stage, steps).stage, pool, slippage)] : steps;
}

/** The most that can safely be borrowed for this, and the leverage that it gives. */
export function mostLeverage(stage: Stage, order: Leverage) {
  const steps = (units: bigint) => leverageSteps(stage, order, units);
  const units = largest(lendable(stage.world, order.debt), (each) => isSafe(stage, steps(each)));
  return { units, multiple: units > 0n ? leverageAfter(stage, steps(units)) : undefined };
}

/** Up to `multiple`, borrowing no more than `most`. */
export function leverUp(
  stage: Stage,
  order: Leverage,
  multiple: bigint,
  most = mostLeverage(stage, order).units,
) {
  const steps = (units: bigint) => leverageSteps(stage, order, units);
  return steps(
    largest(most, (units) => (leverageAfter(stage, steps(units)) ?? multiple + 1n) <= multiple),
  );
}
