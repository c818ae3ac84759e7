import { divideUp, ONE, over, remainder, times } from '@/lib/amount/decimal';
import { YEAR_SECONDS } from '@/lib/text/chain-time';
import type { Holding, Market, RateModel } from './bank';

// The contract's arithmetic, to the unit. Its rounding always favours the bank.

const SCALE = 1_000_000n;

/** Growth is linear between a market's updates, and compounds at each one. */
function grown(index: bigint, rate: bigint, { updatedAt }: Market, time: bigint): bigint {
  return times(index, ONE + times(rate, over(remainder(time, updatedAt), YEAR_SECONDS)));
}

/** Converts between amounts and the scaled amounts that the contract stores, at one time. */
export function scalesAt(market: Market, time: bigint) {
  const liquidityIndex = grown(market.liquidityIndex, market.liquidityRate, market, time);
  const borrowIndex = grown(market.borrowIndex, market.borrowRate, market, time);
  return {
    scaleDeposit: (units: bigint) => over(units * SCALE, liquidityIndex),
    deposit: (scaled: bigint) => times(scaled, liquidityIndex) / SCALE,
    scaleDebt: (units: bigint) => divideUp(units * SCALE * ONE, borrowIndex),
    debt: (scaled: bigint) => divideUp(times(scaled, borrowIndex), SCALE),
  };
}

export const depositAt = (market: Market, holding: Holding, time: bigint): bigint =>
  scalesAt(market, time).deposit(holding.depositScaled);

export const debtAt = (market: Market, holding: Holding, time: bigint): bigint =>
  scalesAt(market, time).debt(holding.debtScaled);

export const totalDebt = (market: Market, time: bigint): bigint =>
  scalesAt(market, time).debt(market.debtScaled);

/** Without the reserve's share of interest that no action has credited yet. */
export const totalDeposits = (market: Market, time: bigint): bigint =>
  scalesAt(market, time).deposit(market.depositsScaled);

/** The reserve's share of the interest since the last update, which the next action deposits. */
export function reserveDue(market: Market, time: bigint): bigint {
  const interest = totalDebt(market, time) - totalDebt(market, market.updatedAt);
  return times(interest, market.reserveFactor);
}

export function utilisation(market: Market, time: bigint): bigint {
  const debt = totalDebt(market, time);
  return debt === 0n ? 0n : over(debt, debt + market.liquidity);
}

function borrowRateAt({ optimal, base, slope1, slope2 }: RateModel, used: bigint): bigint {
  if (used === 0n) return base;
  if (used <= optimal) return base + times(slope1, over(used, optimal));
  return base + slope1 + over(times(slope2, used - optimal), ONE - optimal);
}

export function ratesAt({ model, reserveFactor }: Market, used: bigint) {
  const borrow = borrowRateAt(model, used);
  return { borrow, deposit: times(times(borrow, used), ONE - reserveFactor) };
}

/** A yearly rate compounded daily, which is what a market with one action a day pays. */
export function apy(rate: bigint): bigint {
  let [growth, square] = [ONE, ONE + rate / 365n];
  for (let days = 365; days > 0; days >>= 1) {
    if (days & 1) growth = times(growth, square);
    square = times(square, square);
  }
  return growth - ONE;
}
