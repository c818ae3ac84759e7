import { least, ONE, over, times } from '@/lib/amount/decimal';
import { holdingIn, type Market } from './bank';
import type { Standing } from './health';
import { debtAt, scalesAt } from './interest';

export interface Pair {
  debt: Market;
  collateral: Market;
}

export interface Liquidation extends Pair {
  /** What the bank keeps of the payment. It returns the rest. */
  repaid: bigint;
  seized: bigint;
  /** What the seized collateral is worth over the repayment, in the bank's base. */
  gain: bigint;
}

/** The most that one liquidation may repay, before the collateral is considered. */
function closable({ bank, account }: Standing, debt: Market): bigint {
  return times(debtAt(debt, holdingIn(account, debt), bank.now), bank.closeFactor);
}

/** What paying `sent` would do. Nothing where the contract would refuse it, whatever the health. */
export function liquidationOf(
  standing: Standing,
  pair: Pair,
  sent: bigint,
): Liquidation | undefined {
  const { bank, account } = standing;
  const { price: debtPrice } = pair.debt;
  const { price, bonus } = pair.collateral;
  const held = holdingIn(account, pair.collateral);
  const isOnCredit = holdingIn(account, pair.debt).uncollateralized;
  if (!debtPrice || !price || !held.isCollateral || isOnCredit) return undefined;

  const scales = scalesAt(pair.collateral, bank.now);
  let repaid = least(sent, closable(standing, pair.debt));
  let seized = over(times(times(repaid, debtPrice), ONE + bonus), price);
  if (scales.scaleDeposit(seized) > held.depositScaled) {
    seized = scales.deposit(held.depositScaled);
    repaid = over(over(times(seized, price), debtPrice), ONE + bonus);
  }
  if (repaid === 0n || seized === 0n) return undefined;
  return { ...pair, repaid, seized, gain: times(seized, price) - times(repaid, debtPrice) };
}

/** The largest liquidation of each pair of a debt and a collateral, the most rewarding first. */
export function liquidationsOf(standing: Standing): Liquidation[] {
  const { bank, account } = standing;
  const debts = bank.markets.filter((market) => holdingIn(account, market).debtScaled > 0n);
  return debts
    .flatMap((debt) =>
      bank.markets.flatMap(
        (collateral) =>
          liquidationOf(standing, { debt, collateral }, closable(standing, debt)) ?? [],
      ),
    )
    .sort((a, b) => Number(b.gain - a.gain));
}
