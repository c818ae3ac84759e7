import { least, ONE, over, times } from '@/lib/amount/decimal';
import { sumOf } from '@/lib/amount/units';
import type { VaultPart } from '../actions';
import { vaultOf, type Positions, type World } from '../world';
import { owedBy, priceOf, termsOf, toAssets } from './values';

/** Something of an account's that a liquidator can take. A vault's part is counted in its coin. */
export interface Collateral {
  denom: string;
  held: bigint;
  from?: { vault: string; part: VaultPart };
}

export function collateralsOf(world: World, account: Positions): Collateral[] {
  const inVaults = account.vaults.flatMap(({ address, shares, unlocking }): Collateral[] => {
    const vault = vaultOf(world, address);
    if (!vault) return [];
    const part = vault.lockup === undefined ? 'unlocked' : 'locked';
    return [
      { denom: vault.denom, held: toAssets(world, vault, shares), from: { vault: address, part } },
      { denom: vault.denom, held: sumOf(unlocking), from: { vault: address, part: 'unlocking' } },
    ];
  });
  const coins = [...account.balances].map(([denom, held]) => ({ denom, held }));
  return [...coins, ...inVaults].filter(({ held }) => held > 0n);
}

/** What is repaid and seized when `asked` is offered, and the liquidator's gain in value. */
export function liquidationTerms(
  world: World,
  target: Positions,
  debt: { denom: string; units: bigint },
  { denom, held }: Collateral,
) {
  const [debtPrice, price] = [priceOf(world, debt.denom), priceOf(world, denom)];
  const terms = termsOf(world, denom);
  if (!debtPrice || !price || !terms) return undefined;

  let repaid = least(debt.units, times(owedBy(world, target, debt.denom), world.closeFactor));
  let seized = over(times(times(repaid, debtPrice), ONE + terms.bonus), price);
  if (seized > held) {
    seized = held;
    repaid = over(over(times(held, price), debtPrice), ONE + terms.bonus);
  }
  if (repaid === 0n || seized === 0n) return undefined;
  return { repaid, seized, gain: times(seized, price) - times(repaid, debtPrice) };
}

/** Each debt against each collateral at the most that can be repaid, the greatest gain first. */
export function liquidationsOf(world: World, target: Positions) {
  const offers = [...target.debtShares.keys()].flatMap((debt) =>
    collateralsOf(world, target).flatMap((collateral) => {
      const asked = { denom: debt, units: owedBy(world, target, debt) };
      const terms = liquidationTerms(world, target, asked, collateral);
      return terms ? [{ debt, collateral, ...terms }] : [];
    }),
  );
  return offers.sort((a, b) => (a.gain === b.gain ? 0 : a.gain > b.gain ? -1 : 1));
}

export type Liquidation = ReturnType<typeof liquidationsOf>[number];
