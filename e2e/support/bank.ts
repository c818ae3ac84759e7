import type { Page } from '@playwright/test';
import type { TestChain } from './chain';
import { connect, switchTo } from './steps';

export const USD = 1_000_000n;
export const ETH = 10n ** 18n;

/** Oracle prices: a dollar, $2,000 an ether and $50,000 a bitcoin. */
const PRICES = { uusd: '1', aeth: '0.000000002', sat: '500' };

const TERMS = {
  max_loan_to_value: '0.7',
  liquidation_threshold: '0.8',
  liquidation_bonus: '0.1',
  reserve_factor: '0.1',
  interest_rate_model: {
    optimal_utilization_rate: '0.8',
    base: '0.05',
    slope_1: '0.1',
    slope_2: '1',
  },
  deposit_enabled: true,
  borrow_enabled: true,
};

/** A bank of a test's own, owned by its funder, so that its prices can move. `code` may be a fixture. */
export async function newBank(chain: TestChain, { code = 'redBank', prices = PRICES } = {}) {
  const owner = chain.funder;
  const oracle = await chain.instantiate('oracle', { owner, base_denom: 'uusd' });
  const addressProvider = await chain.instantiate('addressProvider', {
    owner,
    prefix: chain.config.bech32Prefix,
    addresses: [
      { address_type: 'oracle', address: oracle },
      { address_type: 'rewards_collector', address: owner },
    ],
  });
  const config = { address_provider: addressProvider, close_factor: '0.5' };
  const redBank = await chain.instantiate(code, { owner, emergency_owner: owner, config });

  const priced = ([denom, price]) =>
    price === undefined
      ? { remove_price_source: { denom } }
      : { set_price_source: { denom, price_source: { fixed: { price } } } };
  await chain.execute(oracle, ...Object.entries(prices).map(priced));
  await chain.execute(
    redBank,
    ...Object.keys(prices).map((denom) => ({ init_asset: { denom, params: TERMS } })),
  );

  const query = (msg: object) => chain.client.queryContractSmart(redBank, msg);
  return {
    redBank,
    oracle,
    query,
    setPrice: (denom: string, price?: string) => chain.execute(oracle, priced([denom, price])),
    setTerms: (denom: string, params: object) =>
      chain.execute(redBank, { update_asset: { denom, params } }),
    deposit: (denom: string, units: bigint, user?: string) =>
      chain.pay(redBank, { deposit: { on_behalf_of: user } }, { denom, amount: String(units) }),
    deposited: async (user: string, denom: string) =>
      BigInt((await query({ user_collateral: { user, denom } })).amount),
    owed: async (user: string, denom: string) =>
      BigInt((await query({ user_debt: { user, denom } })).amount),
    /** Switches the app to this bank, and connects. */
    async open(page: Page, path: string, others = {}) {
      const contracts = { redBank, oracle, addressProvider, ...others };
      await switchTo(page, 'Own bank', { ...chain.config, contracts });
      await connect(page);
      await page.goto(path);
    },
  };
}
