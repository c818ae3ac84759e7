import { expect } from 'vitest';
import { decimalText } from '@/lib/amount/decimal';
import { sumOf } from '@/lib/amount/units';
import { isOverLimit } from '../model/health';
import { COINS, POOLS } from './desk';

/** An unlock's id and time are the vault's to give. */
const holdingsOf = ({ account, others, world }) => ({
  accounts: [account, ...others].map(({ vaults, ...rest }) => ({
    ...rest,
    vaults: vaults.map((each) => ({
      ...each,
      unlocking: each.unlocking.map(({ units }) => units),
    })),
  })),
  ...{ loans: world.loans, pools: world.pools, vaults: world.vaults },
  liquidity: world.bank.markets.map(({ liquidity }) => liquidity),
});

/** Every account, loan, pool and vault, and the acting account's health. */
export async function expectPredicted({ client, contracts }, { stage, health }, actual) {
  expect(holdingsOf(stage)).toEqual(holdingsOf(actual));

  const query = { health: { account_id: actual.account.id } };
  const answer = client.queryContractSmart(contracts.creditManager, query);
  if (!health.totals) return expect(answer).rejects.toThrow('Price not found');
  const { totals } = health;
  const factor = (value) => (value === undefined ? null : decimalText(value));
  expect(await answer).toEqual({
    total_collateral_value: String(totals.collateral),
    total_debt_value: String(totals.debt),
    max_ltv_adjusted_collateral: String(totals.maxLtvCollateral),
    liquidation_threshold_adjusted_collateral: String(totals.thresholdCollateral),
    max_ltv_health_factor: factor(totals.maxLtvFactor),
    liquidation_health_factor: factor(totals.liquidationFactor),
    above_max_ltv: isOverLimit(health),
    liquidatable: health.risk === 'liquidatable',
  });
}

/** The accounts' sums, against what the chain's bank, the pools, the vaults and Red Bank say. */
export async function expectBooksBalance({ client, contracts, ids }, { world, account, others }) {
  const { creditManager: address, pools, redBank, lockedVault } = contracts;
  const accounts = [account, ...others];
  const sum = (items, unitsOf) =>
    sumOf(items.map((each) => ({ units: BigInt(unitsOf(each) ?? 0) })));
  const ask = (contract, query) => client.queryContractSmart(contract, query);
  const coinsOf = async (holder, denom) => BigInt((await client.getBalance(holder, denom)).amount);
  const held = (denom) => sum(accounts, ({ balances }) => balances.get(denom));
  const answers = await Promise.all(
    ids.map((id) => ask(address, { positions: { account_id: id } })),
  );

  for (const denom of COINS) {
    expect(held(denom)).toBe(await coinsOf(address, denom));
    const debts = answers.flatMap((each) => each.debts).filter((debt) => debt.denom === denom);
    expect(sum(debts, ({ shares }) => shares)).toBe(world.loans.get(denom).shares);
    const { amount } = await ask(redBank, { user_debt: { user: address, denom } });
    // Each account's part is rounded up.
    const excess = Number(sum(debts, (debt) => debt.amount) - BigInt(amount));
    expect(excess).toBeGreaterThanOrEqual(0);
    expect(excess).toBeLessThan(Math.max(debts.length, 1));
  }
  for (const denom of Object.keys(POOLS)) {
    expect(held(denom)).toBe(BigInt(await ask(pools, { balance: { address, denom } })));
  }
  const positions = accounts.flatMap(({ vaults }) => vaults);
  for (const vault of world.vaults) {
    const inside = positions.filter((each) => each.address === vault.address);
    expect(sum(inside, ({ shares }) => shares)).toBe(
      BigInt(await ask(vault.address, { balance: { address } })),
    );
  }
  expect(sumOf(positions.flatMap(({ unlocking }) => unlocking))).toBe(
    await coinsOf(lockedVault, 'uorr'),
  );
}
