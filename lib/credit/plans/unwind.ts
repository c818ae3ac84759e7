import { divideUp, least, ONE, remainder } from '@/lib/amount/decimal';
import type { Action } from '../actions';
import { heldIn, later } from '../limits';
import { leverageOf } from '../model/health';
import type { Stage } from '../model/ledger';
import { leastOut, routeOf } from '../model/pools';
import { runFrom } from '../model/run';
import { owedBy, priceOf, toAssets } from '../model/values';
import { largest } from '../search';
import { poolOf, vaultOf } from '../world';

export interface Deleverage {
  /** A coin or a pool's shares. */
  sell: string;
  debt: string;
  slippage: bigint;
}

/** Sells `units`, and repays with all of the debt's coin that the account then has. */
function deleverageSteps(
  stage: Stage,
  { sell, debt, slippage }: Deleverage,
  units: bigint,
): Action[] {
  if (sell === debt) return [{ kind: 'repay', denom: debt, units }];
  const repay: Action = { kind: 'repay', denom: debt, units: 'all' };
  const pool = poolOf(stage.world, sell);
  if (!pool) return [{ kind: 'swap', denom: sell, units, to: debt, slippage }, repay];

  const withdraw: Action = { kind: 'withdraw-liquidity', denom: sell, units };
  const then = runFrom(stage, [withdraw]).stage;
  const swaps = pool.coins
    .filter((coin) => coin !== debt)
    .map((coin): Action => {
      const got = heldIn(then, coin) - heldIn(stage, coin);
      return {
        kind: 'swap',
        denom: coin,
        units: heldIn(stage, coin) ? got : 'all',
        to: debt,
        slippage,
      };
    });
  return [withdraw, ...swaps, repay];
}

/** Down to `multiple`, or as near as selling this can bring it. It sells no more than the debt needs. */
export function deleverage(stage: Stage, order: Deleverage, multiple: bigint): Action[] {
  const steps = (units: bigint) => deleverageSteps(stage, order, units);
  const units = largest(heldIn(stage, order.sell), (each) => {
    const { fault, health, stage: then } = runFrom(stage, steps(each));
    const isInDebt = then.account.debtShares.has(order.debt);
    return (
      fault?.position === undefined && isInDebt && (leverageOf(health) ?? multiple) >= multiple
    );
  });
  return units > 0n ? steps(units) : [];
}

function leaveEverything({ world, account }: Stage): Action[] {
  const fromVaults = account.vaults.flatMap(({ address, shares, unlocking }): Action[] => {
    const vault = vaultOf(world, address);
    const due = unlocking.flatMap(({ id, releaseAt = 0n }): Action[] =>
      id !== undefined && releaseAt <= world.bank.now
        ? [{ kind: 'exit-unlocked', vault: address, id }]
        : [],
    );
    if (!vault || toAssets(world, vault, shares) === 0n) return due;
    return [
      ...due,
      {
        kind: vault.lockup === undefined ? 'exit-vault' : 'request-unlock',
        vault: address,
        shares,
      },
    ];
  });
  const fromPools = [...account.balances.keys()]
    .filter((denom) => poolOf(world, denom))
    .map((denom): Action => ({ kind: 'withdraw-liquidity', denom, units: 'all' }));
  return [...fromVaults, ...fromPools];
}

/**
 * Leaves pools and vaults, repays every debt and refunds the rest. Debts are covered an hour ahead
 * and at full slippage, from the wallet if the account falls short. A lock-up is only begun.
 */
export function closeEverything(start: Stage, slippage: bigint): Action[] {
  const steps = leaveEverything(start);
  const worst = () => runFrom(later(start), steps, true).stage;
  const owed = (stage: Stage, denom: string) => owedBy(stage.world, stage.account, denom);
  // What leaves a pool or a vault changes a little with every block, so it is not counted on in full.
  const hasLeft = steps.length > 0;
  const sure = (stage: Stage, denom: string) =>
    hasLeft ? (heldIn(stage, denom) * (ONE - slippage)) / ONE : heldIn(stage, denom);
  const lacking = (stage: Stage, denom: string) =>
    remainder(owed(stage, denom), sure(stage, denom));

  for (const debt of start.account.debtShares.keys()) {
    for (const coin of worst().account.balances.keys()) {
      const stage = worst();
      const [price, debtPrice] = [priceOf(stage.world, coin), priceOf(stage.world, debt)];
      const needed = hasLeft
        ? remainder(divideUp(owed(stage, debt) * ONE, ONE - slippage), heldIn(stage, debt))
        : lacking(stage, debt);
      if (!needed || !price || !debtPrice || !routeOf(stage.world, coin, debt)) continue;
      const spare = remainder(sure(stage, coin), owed(stage, coin));
      const tooLittle = largest(
        spare,
        (each) => leastOut(each, price, debtPrice, slippage) < needed,
      );
      const units = least(spare, tooLittle + 1n);
      if (leastOut(units, price, debtPrice, slippage) > 0n) {
        steps.push({ kind: 'swap', denom: coin, units, to: debt, slippage });
      }
    }
    const units = lacking(worst(), debt);
    if (units > 0n) steps.push({ kind: 'deposit', denom: debt, units });
    steps.push({ kind: 'repay', denom: debt, units: 'all' });
  }
  return worst().account.balances.size > 0 || runFrom(start, steps).stage.account.balances.size > 0
    ? [...steps, { kind: 'refund-all' }]
    : steps;
}
