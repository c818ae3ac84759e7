import { ONE, over } from '@/lib/amount/decimal';
import { DAY_SECONDS } from '@/lib/text/chain-time';
import type { Market } from './bank';
import type { Standing } from './health';
import { liquidationPrices, type LiquidationPrice } from './summary';

export interface Scenario {
  /** Whole percents, by denom. */
  changes: ReadonlyMap<string, number>;
  days: number;
}

/** Rates stay as they are now, and nobody acts in the markets. */
export function inScenario(standing: Standing, { changes, days }: Scenario): Standing {
  const { bank } = standing;
  const markets = bank.markets.map((market) => {
    const percent = 100n + BigInt(changes.get(market.asset.denom) ?? 0);
    return { ...market, price: market.price && (market.price * percent) / 100n };
  });
  return { ...standing, bank: { ...bank, markets, now: bank.now + BigInt(days) * DAY_SECONDS } };
}

export interface Trigger extends LiquidationPrice {
  market: Market;
  /** How far the price has to move, as a share of what it is. */
  move: bigint;
}

/** The asset whose price has the least way to go before a liquidation. */
export function nearestTrigger(standing: Standing): Trigger | undefined {
  const prices = liquidationPrices(standing);
  const triggers = standing.bank.markets.flatMap((market) => {
    const found = prices.get(market.asset.denom);
    if (!found || !market.price) return [];
    const change = over(found.price, market.price) - ONE;
    return [{ ...found, market, move: change < 0n ? -change : change }];
  });
  return triggers.sort((a, b) => Number(a.move - b.move))[0];
}
