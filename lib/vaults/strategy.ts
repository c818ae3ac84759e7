import * as v from 'valibot';
import type { Amount } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { balanceOf } from '@/lib/chain/balances';
import { queryContract } from '@/lib/chain/contract';
import { unanswered } from '@/lib/chain/errors';
import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import type { QueryMsg } from './generated/lend-strategy';

/** In base units. */
export const MIN_STRATEGY_DEPOSIT = 3n;

export const TOO_SMALL = `A strategy takes at least ${MIN_STRATEGY_DEPOSIT} base units.`;

export function readStrategyBalance(
  rpc: Rpc,
  strategy: string,
  position: { holder: string; account: string; denom: string },
) {
  const query: QueryMsg = { balance: position };
  const schema = v.object({ amount: wireInteger, available: wireInteger });
  return queryContract(rpc, strategy, query, schema);
}

/** Where the strategy says that it puts the coins. */
async function readVenue(rpc: Rpc, strategy: string): Promise<string | undefined> {
  const query: QueryMsg = { venue: {} };
  const schema = v.object({ address: v.string() });
  return (await queryContract(rpc, strategy, query, schema).catch(unanswered))?.address;
}

/** Our code is not enough: it lends to whichever bank it was created with. */
export async function strategyWarnings(rpc: Rpc, address: string): Promise<string[]> {
  const [code, venue] = await Promise.all([
    identifyContract(rpc, 'strategy', address).catch(unanswered),
    readVenue(rpc, address),
  ]);
  if (code?.artifact !== 'lend_strategy') {
    return ['This strategy’s code is not Orrery’s. It could keep whatever is put into it.'];
  }
  if (venue !== rpc.chain.contracts.redBank) {
    return ['This strategy lends to a bank that is not this network’s Red Bank.'];
  }
  return code.admin && address !== rpc.chain.contracts.lendStrategy
    ? [`This strategy’s code can be replaced by ${code.admin}, who could then take its coins.`]
    : [];
}

export interface Offer {
  /** What the bank holds of the asset, and so could pay out. */
  liquidity: Amount;
  /** The deposit rate, as a decimal a year. */
  rate: bigint;
}

const marketSchema = v.object({ liquidity_rate: wireDecimal });

/** The network's assets that the strategy's bank has a market for. */
export async function readOffers(rpc: Rpc, strategy: string): Promise<Offer[]> {
  const bank = await readVenue(rpc, strategy);
  if (!bank) return [];
  const offers = rpc.chain.assets.map(async (asset) => {
    const query = { market: { denom: asset.denom } };
    const [market, liquidity] = await Promise.all([
      queryContract(rpc, bank, query, marketSchema).catch(unanswered),
      balanceOf(rpc, bank, asset),
    ]);
    return market ? [{ liquidity, rate: market.liquidity_rate }] : [];
  });
  return (await Promise.all(offers)).flat();
}
