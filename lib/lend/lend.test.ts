import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { ONE } from '@/lib/amount/decimal';
import { Rpc } from '@/lib/chain/rpc';
import { healthComputer } from '@/lib/health';
import { builtInActor } from '@/lib/testing/actors';
import { readArtifact } from '@/lib/testing/read-artifact';
import { testWorld } from '@/lib/testing/world';
import { deploy } from '@/localnet/testing/client';
import { marketOf } from './bank';
import { listBorrowers } from './borrowers';
import { healthOf } from './health';
import { limitsOf } from './limits';
import { actionMessage, liquidate } from './messages';
import { addMarket, editMarket, setCreditLine, stopBorrowing } from './owner-messages';
import { readAccount } from './read-account';
import { readBank } from './read-bank';
import { summaryOf } from './summary';
import { fieldsOf, readTerms } from './terms';
import { connectAll, newBank, PRICES, TERMS } from './testing/bank';

const world = testWorld({ seeded: ['lend'] });
const USD = { denom: 'uusd', symbol: 'USD', decimals: 6 };
const WALLET = { units: 10n ** 30n, keptForFees: 0n };

let actors;
beforeAll(async () => {
  actors = await connectAll(world);
  await healthComputer(readArtifact);
});

const reviewAs = async (rpc, index: number, message) =>
  (await builtInActor(rpc, index)).reviewOf(message);

test('the seeded world has every kind of market and borrower', async () => {
  const { redBank } = world.chain().contracts;
  const [bank, computer] = [await readBank(world.rpc(), redBank), await healthComputer()];
  const risks = [];
  for (const { address } of actors) {
    risks.push(
      healthOf({ computer, bank, account: await readAccount(world.rpc(), redBank, address) }).risk,
    );
  }
  expect(bank.markets.map(({ asset }) => asset.decimals).sort()).toEqual([18, 6, 6, 6, 8]);
  expect(risks).toEqual(['no-debt', 'safe', 'risky', 'liquidatable', 'safe']);
});

test('each refusal is put into plain words', async () => {
  const { redBank: bank } = world.chain().contracts;
  const sender = actors[1].address;
  const refusal = async (message) => (await reviewAs(world.rpc(), 1, message)).problem?.cause;
  const act = (denom, kind, units?) =>
    refusal(
      actionMessage({ bank, sender }, { denom, symbol: denom }, { kind, units, enable: false }),
    );
  const seize = (user) =>
    refusal(
      liquidate(bank, sender, {
        user,
        payment: { units: 10n ** 6n, asset: USD },
        collateral: { denom: 'sat' },
      }),
    );

  expect(await act('sat', 'borrow', 10n ** 8n)).toMatch(/more than the collateral allows/);
  expect(await act('uusd', 'borrow', 0n)).toMatch(/too small/);
  expect(await act('aeth', 'withdraw-all')).toMatch(/let the position be liquidated/);
  expect(await act('aeth', 'collateral')).toMatch(/Without that collateral/);
  expect(await act('uorr', 'withdraw', 10n ** 12n)).toMatch(/more than the deposit/);
  expect(await act('uatom', 'withdraw-all')).toMatch(/no such deposit/);
  expect(await act('uatom', 'deposit', 9n * 10n ** 10n)).toMatch(/deposit cap/);
  expect(await act('uatom', 'repay', 1n)).toMatch(/Nothing is owed/);
  expect(await act('none', 'borrow', 1n)).toMatch(/no market/);
  expect(await seize(actors[2].address)).toMatch(/health is 1 or more/);
  expect(await refusal(stopBorrowing(bank, sender, 'uusd'))).toMatch(/does not hold the role/);
});

test('a credit line needs no collateral, and leaves health alone', async () => {
  const bank = await newBank(world, actors);
  const [owner, borrower] = actors;
  await bank.act(owner, 'uusd', { kind: 'deposit', units: 900n });
  await bank.send(
    owner,
    setCreditLine(bank.address, owner.address, borrower.address, { units: 500n, asset: USD }),
  );
  await bank.act(borrower, 'uusd', { kind: 'borrow', units: 200n });
  await bank.setPrice('uusd', undefined);

  const standing = await bank.standing(borrower);
  const { safe } = limitsOf('borrow', standing, marketOf(standing.bank, 'uusd'), WALLET);
  expect(safe).toEqual({ units: 299n, bound: 'credit-line' });
  expect(healthOf(standing).risk).toBe('on-credit');
  expect(summaryOf(standing).netWorth).toBeUndefined();
  await bank.act(borrower, 'uusd', { kind: 'borrow', units: safe.units });
});

test('a review warns of a step from unknown health to the brink, and of interest left unpaid', async () => {
  const bank = await newBank(world, actors);
  const [lender, borrower] = actors;
  await bank.act(lender, 'uusd', { kind: 'deposit', units: 10n ** 9n });
  await bank.act(borrower, 'sat', { kind: 'deposit', units: 10n ** 5n });
  await bank.act(borrower, 'aeth', { kind: 'deposit', units: 10n ** 18n });
  await bank.act(borrower, 'uusd', { kind: 'borrow', units: 50_000_000n });
  await bank.setPrice('aeth', undefined);
  const described = async (denom, action) =>
    (await reviewAs(bank.rpc, 1, bank.message(borrower, denom, action))).descriptions[0];

  const { rows, warnings } = await described('aeth', { kind: 'collateral', enable: false });
  expect([rows[0].text, ...warnings]).toEqual([
    'Unknown → 1.01',
    expect.stringMatching(/on the brink/),
  ]);
  const owed = async (units) => (await described('uusd', { kind: 'repay', units })).rows[0].text;
  expect(await owed(50_000_005n)).toMatch(/a little interest/);
  expect(await owed(50_001_000n)).toMatch(/^Nothing/);
});

test('MAX keeps coins for fees, and names the wallet only when that is the limit', async () => {
  const { redBank } = world.chain().contracts;
  const [bank, computer] = [await readBank(world.rpc(), redBank), await healthComputer()];
  const standing = {
    computer,
    bank,
    account: await readAccount(world.rpc(), redBank, actors[1].address),
  };
  const deposit = (units) =>
    limitsOf('deposit', standing, marketOf(bank, 'uorr'), { units, keptForFees: 100n });

  expect(deposit(1_000n)).toEqual({
    hard: { units: 1_000n, bound: 'wallet' },
    safe: { units: 900n, bound: 'fee' },
  });
  expect(deposit(10n ** 12n).safe.bound).toBe('cap');
});

test('the form’s rules for a market are the contract’s', async () => {
  const bank = await newBank(world, actors);
  const [{ client, address }] = actors;
  const share = fc.constantFrom(
    0n,
    ONE / 2n,
    (ONE * 4n) / 5n,
    ONE / 4n,
    ONE / 4n + 2n,
    ONE,
    ONE + 1n,
  );
  const rate = fc.constantFrom(0n, ONE, 99n * ONE, 99n * ONE + 1n);
  const change = fc.oneof(
    fc.record({ maxLtv: share, threshold: share, bonus: share }),
    fc.record({ reserveFactor: share }),
    fc.record({ model: fc.record({ optimal: share, base: rate, slope1: rate, slope2: rate }) }),
  );
  await fc.assert(
    fc.asyncProperty(change, async (changes) => {
      const terms = { ...TERMS, ...changes };
      const message = editMarket(bank.address, address, 'uusd', terms);
      const accepted = await client.simulate(address, [message], '').then(Boolean, () => false);
      expect(readTerms(fieldsOf(terms, USD), USD).terms !== undefined).toBe(accepted);
    }),
  );
});

test('the original is stopped from lending what is priced at zero, and lists the same borrowers', async () => {
  const ours = await newBank(world, actors);
  const [owner] = actors;
  const config = {
    address_provider: ours.rpc.chain.contracts.addressProvider,
    close_factor: '0.5',
  };
  const roles = { owner: owner.address, emergency_owner: owner.address };
  const { contract: bank } = await deploy(owner, 'red_bank_original', { ...roles, config });
  const rpc = new Rpc({ ...world.chain(), contracts: { redBank: bank } });

  const denoms = [...'abcdefghijkl'].map((letter) => `${letter}coin`);
  const lent = ['uusd', 'sat', 'aeth'];
  const act = (actor, denom, kind, units) =>
    actionMessage({ bank, sender: actor.address }, { denom }, { kind, units });
  for (const denom of [...denoms, ...lent])
    await ours.send(owner, addMarket(bank, owner.address, denom, TERMS));
  await ours.send(owner, ...lent.map((denom) => act(owner, denom, 'deposit', 10_000n)));
  for (const actor of actors.slice(1)) {
    await ours.send(
      actor,
      act(actor, 'sat', 'deposit', 10_000n),
      act(actor, 'uusd', 'borrow', 5n),
      act(actor, 'aeth', 'borrow', 5n),
    );
  }
  const { items } = await listBorrowers(rpc, { address: bank, artifact: undefined });
  expect(items.map(({ address }) => address)).toEqual(
    actors
      .slice(1)
      .map(({ address }) => address)
      .sort(),
  );
  const rest = await listBorrowers(rpc, { address: bank, artifact: undefined }, items[1].address);
  expect(rest.items).toEqual(items.slice(2));
  expect((await readBank(rpc, bank)).markets).toHaveLength(15);

  await ours.setPrice('uusd', 0n);
  const loan = act(actors[1], 'uusd', 'borrow', 9_000n);
  await actors[1].client.simulate(actors[1].address, [loan], '');
  expect((await reviewAs(rpc, 1, loan)).problem.cause).toMatch(/at zero/);
  await ours.setPrice('uusd', PRICES.uusd);
  expect((await reviewAs(rpc, 1, loan)).outcome).toBe('ready');
});
