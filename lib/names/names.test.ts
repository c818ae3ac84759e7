import fc from 'fast-check';
import { expect, test } from 'vitest';
import { send } from '@/lib/bank/messages';
import { identifyContract } from '@/lib/chain/identify-contract';
import { collectPages } from '@/lib/chain/pages';
import { Rpc } from '@/lib/chain/rpc';
import { testWorld } from '@/lib/testing/world';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { submit } from '@/lib/tx/submit';
import { connect, deploy } from '@/localnet/testing/client';
import { registerName, transferName } from './messages';
import { namesOf, readPrices, searchNames } from './queries';
import { resolveName } from './resolve';
import { nameIn, nameMistake } from './rules';

const world = testWorld({ seeded: ['names'] });
const names = () => world.chain().contracts.names;
const price = () => world.coins(1_000_000n);

async function owner(...owned: string[]) {
  const person = await world.person();
  const { send } = await unattendedSender(person.rpc, person.wallet);
  await send(owned.map((name) => registerName(names(), person.address, name, price())));
  const give = (name, to) => send([transferName(names(), person.address, { name, to })]);
  return { ...person, give };
}

test.each([
  [' Venus\u200b\n', 'venus'],
  ['a.b-c_9', 'a.b-c_9'],
  ['vеnus', undefined],
  ['\u212Aelvin', undefined],
  ['ab', undefined],
  ['orrery1abc', undefined],
  ['orrery1v9r0thgg9kk7a8zqewsqc6z694nuv4kep5e8jq', undefined],
  ['rrery1v9r0thgg9kk7a8zqewsqc6z694nuv4kep5e8jc', undefined],
  ['0x52908400098527886E0F7030069857D2E4169EE7', undefined],
])('a recipient field reads %j as the name %j', (text, name) => {
  expect(nameIn(text, 'orrery')).toBe(name);
});

test('the form’s rule is the contract’s', async () => {
  const { rpc, account } = await world.person();
  const name = fc
    .tuple(fc.constantFrom(...'zzz.-_0Z é/'), fc.constantFrom(2, 3, 64, 65))
    .map(([last, length]) => 'q'.repeat(length - 1) + last);
  await fc.assert(
    fc.asyncProperty(name, async (typed) => {
      const messages = [registerName(names(), account.address, typed, price())];
      const { outcome } = await review(rpc, account, { messages });
      expect(outcome === 'ready').toBe(nameMistake(typed) === undefined);
    }),
    { numRuns: 40 },
  );
});

test.each([
  [(me) => registerName(names(), me, 'venus', price()), /already has this name/],
  [(me) => registerName(names(), me, 'ab', price()), /too short or too long/],
  [(me) => registerName(names(), me, 'a b', price()), /character that names cannot have/],
  [(me) => registerName(names(), me, 'free', world.coins(999_999n)), /less than the price/],
  [(me) => transferName(names(), me, { name: 'venus', to: me }), /does not own the name/],
  [(me) => transferName(names(), me, { name: 'free', to: me }), /Nobody has registered/],
])('explains the contract’s refusal %#', async (message, cause) => {
  const { rpc, account } = await world.person();
  const { problem } = await review(rpc, account, { messages: [message(account.address)] });
  expect(problem.cause).toMatch(cause);
});

test('the review shows that only the price leaves, whatever is attached', async () => {
  const { rpc, account } = await world.person();
  const messages = [registerName(names(), account.address, 'dear', world.coins(5_000_000n))];
  const { effects } = await review(rpc, account, { messages });
  expect(effects).toMatchObject([{ change: { units: -1_000_000n } }]);
});

test('lists an owner’s names, and those that go on from a start, across pages', async () => {
  const owned = Array.from({ length: 25 }, (_, index) => `io-${100 + index}`);
  const { rpc, address } = await owner(...owned);
  await owner('io-', 'ip-1');
  const contract = await identifyContract(rpc, 'names', names());
  expect(await collectPages((after) => namesOf(rpc, contract, address, after))).toEqual(owned);
  expect(await collectPages((after) => searchNames(rpc, names(), 'io-', after))).toEqual(
    owned.map((name) => ({ name, owner: address })),
  );
});

test('a typed name is shown with its address, and must keep its owner', async () => {
  const holder = await owner('comet');
  const payer = await world.person();
  const { rpc, account } = payer;
  const typed = [
    { name: 'comet', address: holder.address, rpc },
    { name: 'in-another-form', address: (await world.person(0n)).address, rpc },
  ];
  const request = { messages: [send(payer.address, holder.address, price())], names: typed };

  const reviewed = await review(rpc, account, request);
  expect(reviewed.descriptions[0].rows).toEqual(
    expect.arrayContaining([
      { label: 'To', address: holder.address },
      { label: 'Typed as', text: 'comet' },
    ]),
  );
  expect(reviewed).toMatchObject({ outcome: 'ready', names: [{ name: 'comet' }] });

  await holder.give('comet', payer.address);
  const changed = `stood for ${holder.address}, and now stands for ${payer.address}`;
  await expect(submit(payer.signing, reviewed)).rejects.toThrow(changed);
  expect((await review(rpc, account, request)).problem.cause).toContain(changed);
  expect(payer.activity.snapshot().records).toEqual([]);
});

test('with the original, names are found in its state and overpaying is stopped', async () => {
  const deployer = await connect(world.url(), 1);
  const msg = { purchase_price: { denom: price().asset.denom, amount: '7' } };
  const { contract: address } = await deploy(deployer, 'names_original', msg);
  const rpc = new Rpc({ ...world.chain(), contracts: { names: address } });
  const { wallet, account } = await world.person();
  const { send } = await unattendedSender(rpc, wallet);
  const { register } = await readPrices(rpc, address);

  // Another's names fill the first page that is read.
  const other = await unattendedSender(rpc, (await world.person()).wallet);
  const theirs = Array.from({ length: 100 }, (_, index) => `a-${index}`);
  await other.send(theirs.map((name) => registerName(address, other.address, name, register)));
  await send([registerName(address, account.address, 'mine', register)]);

  const contract = await identifyContract(rpc, 'names', address);
  expect(await collectPages((after) => namesOf(rpc, contract, account.address, after))).toEqual([
    'mine',
  ]);
  expect(await resolveName(rpc, 'mine')).toBe(account.address);
  for (const message of [
    registerName(address, account.address, 'dear', world.coins(8n)),
    transferName(address, account.address, { name: 'mine', to: other.address }, world.coins(1n)),
  ]) {
    const { problem } = await review(rpc, account, { messages: [message] });
    expect(problem.cause).toMatch(/would keep it/);
  }
});
