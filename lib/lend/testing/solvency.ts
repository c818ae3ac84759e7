import { expect } from 'vitest';
import { divideUp, ONE } from '@/lib/amount/decimal';
import { YEAR_SECONDS } from '@/lib/text/chain-time';
import { totalDebt, totalDeposits } from '../interest';

/** The bound that docs/lending-contracts.md derives, at `time`, from a market's last update. */
function boundAt({ market, bound }, time: bigint): bigint {
  const { liquidityRate, borrowRate, updatedAt } = market;
  const interest = (bound * liquidityRate + 2n * borrowRate) * (time - updatedAt);
  const indexes = divideUp(2n * totalDebt(market, updatedAt), ONE);
  return bound + divideUp(interest, YEAR_SECONDS * ONE) + indexes + 2n;
}

/** Checks that coins plus debts cover deposits. It must see the bank after every transaction. */
export function watchSolvency() {
  const last = new Map();
  return ({ markets, now }) => {
    for (const market of markets) {
      const earlier = last.get(market.asset.denom) ?? { market, bound: 0n };
      const hasAccrued = ['updatedAt', 'liquidity'].some(
        (key) => market[key] !== earlier.market[key],
      );
      const state = {
        market,
        bound: hasAccrued ? boundAt(earlier, market.updatedAt) : earlier.bound,
      };
      last.set(market.asset.denom, state);

      const shortfall = totalDeposits(market, now) - market.liquidity - totalDebt(market, now);
      expect(shortfall).toBeLessThanOrEqual(boundAt(state, now));
    }
  };
}
