import * as v from 'valibot';
import { beforeAll, expect, test } from 'vitest';
import { decimal, decimalText } from '@/lib/amount/decimal';
import { queryContract } from '@/lib/chain/contract';
import { healthComputer } from '@/lib/health';
import { builtInActor } from '@/lib/testing/actors';
import { readArtifact } from '@/lib/testing/read-artifact';
import { testWorld } from '@/lib/testing/world';
import { execute } from '@/lib/tx/message';
import { toWire } from './actions';
import { actionSchema } from './from-wire';
import { liquidationPrices } from './liquidation-price';
import { closeAccount, updateAccount } from './messages';
import { readPositions } from './read-accounts';
import { readWorld } from './read-world';

const network = testWorld({ seeded: ['lend', 'credit'] });
let contracts, computer, owner, trader;

beforeAll(async () => {
  contracts = network.chain().contracts;
  computer = await healthComputer(readArtifact);
  owner = await builtInActor(network.rpc());
  trader = await builtInActor(network.rpc(), 1);
});

const USD = 1_000_000n;

const update = (actions, id = '2') =>
  updateAccount(contracts.creditManager, trader.address, id, actions);
const setPrice = (denom, price) =>
  owner.send([
    execute(
      contracts.oracle,
      owner.address,
      price === undefined
        ? { remove_price_source: { denom } }
        : { set_price_source: { denom, price_source: { fixed: { price } } } },
    ),
  ]);

test('every kind of step reads back from its message, and one with more in it does not', () => {
  const coin = { denom: 'a', units: 5n };
  const all = { denom: 'b', units: 'all' };
  for (const action of [
    ...['deposit', 'withdraw', 'borrow', 'repay', 'withdraw-liquidity'].map((kind) => ({
      kind,
      ...coin,
    })),
    { kind: 'repay', recipient: '7', ...all },
    { kind: 'enter-vault', vault: 'v', ...all },
    ...['exit-vault', 'request-unlock'].map((kind) => ({ kind, vault: 'v', shares: 9n })),
    { kind: 'exit-unlocked', vault: 'v', id: 3 },
    { kind: 'liquidate-coin', target: '7', collateral: 'c', ...coin },
    ...['unlocked', 'locked', 'unlocking'].map((part) => ({
      kind: 'liquidate-vault',
      target: '7',
      vault: 'v',
      part,
      ...coin,
    })),
    { kind: 'swap', to: 'c', slippage: decimal('0.015'), ...all },
    { kind: 'provide', pool: 'lp/1', coins: [coin, all], leastShares: 2n },
    { kind: 'refund-all' },
  ]) {
    const wire = toWire(action);
    expect(v.parse(actionSchema, wire)).toEqual(action);
    const [[name, fields]] = Object.entries(wire);
    expect(v.is(actionSchema, { [name]: { ...fields, recipient: 'thief' } })).toBe(false);
  }
});

test('the review has each step, health before and after, and warns of a risky end', async () => {
  const units = 500n * USD;
  const { descriptions, effects } = await trader.reviewOf(
    update([
      { kind: 'borrow', denom: 'uusd', units },
      { kind: 'withdraw', denom: 'uusd', units },
      { kind: 'withdraw', denom: 'aeth', units: 10n ** 16n },
    ]),
  );
  const [{ rows, warnings }] = descriptions;
  expect(rows).toContainEqual({ label: 'Step 2', text: 'Withdraw 500 USD to your wallet' });
  expect(rows).toContainEqual({ label: 'Health at review', text: '1.48 → 1.24' });
  expect(warnings).toEqual([expect.stringContaining('at risk')]);
  expect(effects).toHaveLength(2);
});

test('each refusal by the chain has a plain reason', async () => {
  const { creditManager, lockedVault: vault, accountNft } = contracts;
  const [{ id }] = (await readPositions(network.rpc(), creditManager, '2')).vaults[0].unlocking;
  const orr = { denom: 'uorr', units: 100_001n * USD };
  const swap = { kind: 'swap', denom: 'aeth', units: 'all', to: 'uusd', slippage: 0n };
  const unpaid = update([{ kind: 'deposit', denom: 'uusd', units: USD }]);
  unpaid.value.funds = [];

  for (const [message, cause] of [
    [update([{ kind: 'borrow', denom: 'ushadow', units: 1n }]), /not allowed/],
    [
      update([
        { kind: 'deposit', ...orr },
        { kind: 'enter-vault', vault, ...orr },
      ]),
      /vault is full/,
    ],
    [unpaid, /not the same as the deposits/],
    [update([swap]), /less than your slippage allows/],
    [update([{ kind: 'exit-unlocked', vault, id }]), /not due yet/],
    [update([{ kind: 'refund-all' }], '3'), /do not own this account/],
    [update([{ kind: 'refund-all' }]), /more debt than/],
    [closeAccount(accountNft, trader.address, '2'), /cannot be closed/],
  ]) {
    expect(await trader.refusal(message)).toMatch(cause);
  }

  await setPrice('aeth');
  expect(await trader.refusal(update([{ kind: 'borrow', denom: 'uusd', units: USD }]))).toMatch(
    /no usable price/,
  );
  await setPrice('aeth', '0.000000003');
});

test.each(['2', '3'])('the contract agrees with account %s’s liquidation price', async (id) => {
  const [rpc, manager] = [network.rpc(), contracts.creditManager];
  const [world, account] = await Promise.all([
    readWorld(rpc, manager),
    readPositions(rpc, manager, id),
  ]);
  const { price } = liquidationPrices({ computer, world, account }).find(
    ({ denom, when }) => denom === 'aeth' && when === 'below',
  );
  const answer = v.object({ liquidatable: v.boolean() });
  for (const [thousandths, liquidatable] of [
    [1_001n, false],
    [999n, true],
  ]) {
    await setPrice('aeth', decimalText((price * thousandths) / 1_000n));
    expect(await queryContract(rpc, manager, { health: { account_id: id } }, answer)).toEqual({
      liquidatable,
    });
  }
  await setPrice('aeth', '0.000000003');
});
