import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import * as steps from '@/lib/actions/messages';
import { send } from '@/lib/bank/messages';
import { routesFrom } from '@/lib/ibc/routes';
import { findAmongSiblings } from '@/lib/chain/siblings';
import { DAY_MS, toMillis } from '@/lib/text/time';
import { execute } from '@/lib/tx/message';
import { connect, FEE } from '@/localnet/testing/client';
import { concerns, readSmartAccount } from './account';
import { withSignature } from './action';
import { actionText } from './action-text';
import { inspectAction } from './inspect';
import * as messages from './messages';
import { prepareAction } from './prepare';
import { standingOf } from './standing';
import { accountWorld } from './testing/world';

const { submitAction } = messages;
const world = accountWorld();
const { rpc, actor } = world;

let owner, payer, deployer;
beforeAll(async () => {
  [owner, payer, deployer] = [await actor(), await actor(), await connect(world.url())];
});

const create = (by = owner) => world.fundedAccount(by, payer);

const pay = (units: bigint) => steps.send(owner.address, world.coins(units));
const prepare = (account, list, by = owner) =>
  prepareAction(rpc(), by.account, { account, steps: list, lifetimeMs: DAY_MS });

async function signed(account, list = [pay(7n)], by = owner) {
  const { action, text } = await prepare(account, list, by);
  return withSignature(action, await by.sign(text));
}

const linesOf = ({ rows }) =>
  rows.map((row) => `${row.label}: ${row.amount?.units ?? row.text ?? row.address ?? row.time}`);

/** The page's own verdict and the review must agree. */
async function expectRefused(action, cause: RegExp) {
  expect((await inspectAction(rpc(), action)).refusal?.cause).toMatch(cause);
  expect(await payer.refusal(submitAction(payer.address, action))).toMatch(cause);
}

describe('a signed action', () => {
  test('shows signer and submitter the same, and works once', async () => {
    const account = await create();
    const { action, text, descriptions } = await prepare(account, [pay(7n), pay(8n)]);
    const handed = withSignature(action, await owner.sign(text));
    const reviewed = await payer.reviewOf(submitAction(payer.address, handed));

    expect(text).toContain(`\n2. Send 8 uorr to ${owner.address}`);
    expect(linesOf(descriptions[0])).toContain('Leaves the account: 15');
    expect(linesOf(reviewed.descriptions[0])).toEqual([
      ...linesOf(descriptions[0]),
      `Nonce: ${action.nonce}`,
    ]);
    expect(reviewed.effects).toEqual([]);
    expect(await inspectAction(rpc(), handed)).toMatchObject({
      standing: 'open',
      refusal: undefined,
    });

    await payer.send([submitAction(payer.address, handed)]);
    await expectRefused(handed, /has been carried out/);
    expect(await standingOf(rpc(), handed)).toBe('used');
    expect(await world.balance(account)).toBe(85n);
  });

  test('is refused when altered, misdirected, cancelled or expired', async () => {
    const [account, twin] = [await create(), await create()];
    const action = await signed(account);
    const changing = (fields) => ({ ...action, signed: { ...action.signed, ...fields } });

    await expectRefused({ ...action, msgs: [pay(8n)] }, /was altered/);
    await expectRefused(changing({ expires: action.signed.expires + 1 }), /was altered/);
    await expectRefused(changing({ account: twin }), /was altered/);
    expect(await payer.refusal(execute(twin, payer.address, { execute_signed: action }))).toMatch(
      /for another account/,
    );

    const foreign = changing({ chain_id: 'other-1' });
    foreign.signed.signature = await owner.sign(actionText(foreign));
    expect(await payer.refusal(submitAction(payer.address, foreign))).toMatch(/another chain/);
    await expect(inspectAction(rpc(), foreign)).rejects.toThrow(/It is for other-1/);
    const unread = await inspectAction(rpc(), { ...action, msgs: [{ steal: {} }] });
    expect(unread.refusal?.cause).toMatch(/cannot read/);

    const second = await signed(account);
    await owner.send([messages.cancelAction(account, owner.address, action.nonce)]);
    await expectRefused(action, /owner cancelled/);
    expect(await standingOf(rpc(), second)).toBe('open');
    await owner.send([messages.cancelAllActions(account, owner.address)]);
    await expectRefused(second, /all were cancelled/);
    expect(await standingOf(rpc(), second)).toBe('cancelled');

    const third = await signed(account);
    await world.advance(86_400);
    await expectRefused(third, /has expired/);
    expect(await standingOf(rpc(), third)).toBe('expired');
    expect(await world.balance(account)).toBe(100n);
  });

  test('needs no coins of its owner, but is not offered if it would fail', async () => {
    const penniless = await actor(0n);
    const account = await create(penniless);
    expect((await prepare(account, [pay(1n)], penniless)).isSimulated).toBe(false);
    await payer.send([submitAction(payer.address, await signed(account, [pay(1n)], penniless))]);
    expect(await world.balance(account)).toBe(99n);

    const own = await create();
    await expect(prepare(own, [pay(50n), pay(51n)])).rejects.toThrow(
      /holds 0.0001.ORR, and this needs 0.000101/,
    );
    const [first, second] = [await signed(own, [pay(60n)]), await signed(own, [pay(60n)])];
    await payer.send([submitAction(payer.address, first)]);
    await expectRefused(first, /has been carried out/);
    expect(await payer.refusal(submitAction(payer.address, second))).toMatch(/smart account holds/);
    await expect(prepare(own, Array(21).fill(pay(1n)))).rejects.toThrow(/1 to 20 steps/);
    const large = steps.raw('/a.B', 'A'.repeat(64_000));
    await expect(prepare(own, [large])).rejects.toThrow(/over 64 kB/);
  });

  test('calls a contract in readable text, with every digit, and names tokens that leave', async () => {
    const [account, { token }] = [await create(), world.chain().contracts];
    const transfer = (recipient) => ({ transfer: { recipient, amount: '5' } });
    await deployer.client.execute(deployer.address, token, transfer(account), FEE);
    const call = steps.executeContract(token, JSON.stringify(transfer(payer.address), null, 2));
    const { text, descriptions } = await prepare(account, [call]);
    expect(text).toContain(`paying nothing, with ${JSON.stringify(transfer(payer.address))}`);
    expect(linesOf(descriptions[0]).join('\n')).toMatch(
      new RegExp(`Leaves the account: .* of the contract ${token}`),
    );

    const penniless = await actor(0n);
    const exact = steps.executeContract(token, '{"é": 9007199254740993}');
    const prepared = await prepare(await create(penniless), [exact], penniless);
    expect(prepared.text).toContain('{"\\u00e9":9007199254740993}');
    expect(prepared.descriptions[0].warnings).toContainEqual(expect.stringMatching(/cannot read/));
  });

  test('transfers to another chain, with a timeout that outlives it', async () => {
    const account = await create();
    const [{ channelId, destination }] = routesFrom(rpc());
    const { address } = await owner.wallet.account(destination.chain);
    const action = await signed(account, [steps.transfer(channelId, address, world.coins(9n))]);
    const timeout = BigInt(action.msgs[0].ibc.transfer.timeout.timestamp);
    expect(toMillis(timeout)).toBeGreaterThan(action.signed.expires * 1000);
    await payer.send([submitAction(payer.address, action)]);
    expect(await world.balance(account)).toBe(91n);
  });

  test('is worded by the app as by the contract', async () => {
    const account = world.chain().contracts.smartAccount;
    const word = fc.oneof(fc.constant('orrery1abc'), fc.string(), fc.string({ unit: 'grapheme' }));
    const amount = fc.record({
      units: fc.bigInt(0n, 2n ** 128n - 1n),
      asset: fc.record({ denom: word }),
    });
    const step = fc.oneof(
      fc.tuple(word, amount).map((args) => steps.send(...args)),
      fc.tuple(word, word, fc.option(amount)).map((args) => steps.executeContract(...args)),
      fc.tuple(word, word, amount).map((args) => steps.transfer(...args)),
      fc
        .tuple(fc.constantFrom('delegate', 'undelegate'), word, amount)
        .map((args) => steps.stake(...args)),
      word.map(steps.claimRewards),
      fc.nat().map((proposal) => steps.vote('option', proposal, 'no_with_veto')),
      word.map((type) => steps.raw(type, 'AQI=')),
    );
    const list = fc.array(step, { minLength: 1, maxLength: 6 });
    const seconds = fc.bigInt(0n, 253_402_300_799n).map(Number);
    await fc.assert(
      fc.asyncProperty(list, seconds, async (msgs, expires) => {
        const query = { action_text: { msgs, nonce: '1', expires } };
        const { text } = await deployer.client.queryContractSmart(account, query);
        const terms = { chain_id: world.chain().chainId, account, generation: 0, expires };
        expect(actionText({ msgs, nonce: '1', signed: terms })).toBe(text);
      }),
      { numRuns: 60 },
    );
  });
});

test('every message of an owner is described, and a handover is found by both', async () => {
  const account = await create();
  const { address: me } = owner;
  const described = {
    'Act as a smart account': messages.executeDirectly(account, me, [pay(1n)]),
    'Cancel a signed action': messages.cancelAction(account, me, '1'),
    'Cancel all signed actions': messages.cancelAllActions(account, me),
    'Withdraw the offer of a smart account': messages.offerAccount(account, me, null),
    'Offer a smart account to a new owner': messages.offerAccount(account, me, payer.address),
  };
  const accept = messages.acceptAccount(account, payer.address);
  expect(await payer.refusal(accept)).toMatch(/not on offer/);
  expect(await owner.refusal(messages.offerAccount(account, me, account))).toMatch(/itself/);
  for (const [title, message] of Object.entries(described)) {
    expect(await owner.reviewOf(message)).toMatchObject({
      outcome: 'ready',
      descriptions: [{ title }],
    });
  }
  await owner.send(Object.values(described));

  const search = { listed: world.chain().contracts.smartAccount, known: [], cursor: undefined };
  const isPayers = async (address) =>
    concerns(await readSmartAccount(rpc(), address), payer.address);
  expect((await findAmongSiblings(rpc(), search, isPayers)).items).toEqual([account]);
  expect((await payer.reviewOf(accept)).descriptions[0].title).toBe('Accept a smart account');
  await payer.send([accept]);
  expect(await owner.refusal(described['Act as a smart account'])).toMatch(/Only the smart/);
});

test('funding an account names its owner, and anyone else who could take the coins', async () => {
  const funding = (account) => payer.described(send(payer.address, account, world.coins(1n)));
  const plain = await funding(await create());
  expect(linesOf(plain)).toContain(`Smart account of: ${owner.address}`);
  expect(plain.warnings).toEqual([]);

  const admin = deployer.address;
  const migratable = await world.instantiate({ owner: owner.address }, { admin });
  expect((await funding(migratable)).warnings).toEqual([
    expect.stringContaining(`${admin} can replace`),
  ]);
});
