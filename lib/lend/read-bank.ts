import * as v from 'valibot';
import { assetOf } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { balanceOf } from '@/lib/chain/balances';
import { queryContract } from '@/lib/chain/contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { NANOS_PER_SECOND } from '@/lib/text/chain-time';
import type { Bank, Market } from './bank';
import type { QueryMsg as ProviderQuery } from './generated/address-provider';
import type { QueryMsg } from './generated/red-bank';
import { listAll } from './list-all';
import { optionalAddress, readOracle, readPrice } from './oracle';

const holder = v.optional(optionalAddress);
const configSchema = v.object({
  address_provider: v.string(),
  close_factor: wireDecimal,
  owner: holder,
  proposed_new_owner: holder,
  emergency_owner: holder,
  proposed_new_emergency_owner: holder,
});

const index = v.pipe(wireDecimal, v.minValue(1n));
const marketSchema = v.object({
  denom: v.string(),
  max_loan_to_value: wireDecimal,
  liquidation_threshold: wireDecimal,
  liquidation_bonus: wireDecimal,
  reserve_factor: wireDecimal,
  interest_rate_model: v.object({
    optimal_utilization_rate: wireDecimal,
    base: wireDecimal,
    slope_1: wireDecimal,
    slope_2: wireDecimal,
  }),
  borrow_index: index,
  liquidity_index: index,
  borrow_rate: wireDecimal,
  liquidity_rate: wireDecimal,
  indexes_last_updated: v.pipe(v.number(), v.integer()),
  collateral_total_scaled: wireInteger,
  debt_total_scaled: wireInteger,
  deposit_enabled: v.boolean(),
  borrow_enabled: v.boolean(),
  deposit_cap: wireInteger,
});

function storedMarket(market: v.InferOutput<typeof marketSchema>) {
  const { optimal_utilization_rate: optimal, base, slope_1, slope_2 } = market.interest_rate_model;
  return {
    maxLtv: market.max_loan_to_value,
    threshold: market.liquidation_threshold,
    bonus: market.liquidation_bonus,
    reserveFactor: market.reserve_factor,
    model: { optimal, base, slope1: slope_1, slope2: slope_2 },
    borrowIndex: market.borrow_index,
    liquidityIndex: market.liquidity_index,
    borrowRate: market.borrow_rate,
    liquidityRate: market.liquidity_rate,
    updatedAt: BigInt(market.indexes_last_updated),
    depositsScaled: market.collateral_total_scaled,
    debtScaled: market.debt_total_scaled,
    depositEnabled: market.deposit_enabled,
    borrowEnabled: market.borrow_enabled,
    cap: market.deposit_cap,
  };
}

/** The oracle is the one that the bank asks. Any other's prices could show a false "safe". */
async function readSetUp(rpc: Rpc, bank: string) {
  const query: QueryMsg = { config: {} };
  const config = await queryContract(rpc, bank, query, configSchema);
  const provided = async (ask: ProviderQuery) =>
    (await queryContract(rpc, config.address_provider, ask, v.object({ address: v.string() })))
      .address;
  const [oracle, reserveReceiver] = await Promise.all([
    provided({ address: 'oracle' }),
    provided({ address: 'rewards_collector' }),
  ]);
  return { config, oracle, reserveReceiver };
}

async function readMarkets(rpc: Rpc, bank: string) {
  const markets = await listAll(rpc, bank, (range) => ({ markets: range }), marketSchema);
  await learnAssets(
    rpc,
    markets.map(({ denom }) => denom),
  );
  return markets;
}

/** Three round trips for up to 19 markets, and one more for each further ten. */
export async function readBank(rpc: Rpc, address: string): Promise<Bank> {
  const [{ config, oracle, reserveReceiver }, listed, { time }] = await Promise.all([
    readSetUp(rpc, address),
    readMarkets(rpc, address),
    rpc.status(),
  ]);

  async function complete(market: (typeof listed)[number]): Promise<Market> {
    const asset = assetOf(rpc.chain, market.denom);
    const [price, coins] = await Promise.all([
      readPrice(rpc, oracle, market.denom),
      balanceOf(rpc, address, asset),
    ]);
    return { ...storedMarket(market), asset, price, liquidity: coins.units };
  }
  const [{ base, owner: oracleOwner }, markets] = await Promise.all([
    readOracle(rpc, oracle),
    Promise.all(listed.map(complete)),
  ]);

  const roles = {
    owner: { holder: config.owner, proposed: config.proposed_new_owner },
    emergencyOwner: {
      holder: config.emergency_owner,
      proposed: config.proposed_new_emergency_owner,
    },
    oracleOwner,
  };
  const [now, closeFactor] = [time / NANOS_PER_SECOND, config.close_factor];
  return { address, now, markets, closeFactor, base, oracle, reserveReceiver, roles };
}
