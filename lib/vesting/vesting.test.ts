import { beforeAll, describe, expect, test } from 'vitest';
import { decimal } from '@/lib/amount/decimal';
import { actorOf } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { DAY_MS, toMillis } from '@/lib/text/time';
import { callOf } from '@/lib/tx/calls';
import { execute } from '@/lib/tx/message';
import { bytecode, connect, FEE } from '@/localnet/testing/client';
import { scheduleOf } from './batch';
import { planClaim } from './claims';
import { SECONDS } from './dialect';
import { findVestings } from './find';
import * as messages from './messages';
import { readBatches, readVesting } from './queries';

const { acceptOwnership, claim, claimAll, createBatch, offerOwnership, revokeOffer } = messages;
const world = testWorld({ seeded: ['vesting'] });
const DAILY = { lockup: 0, period: DAY_MS, release: { amount: 30n } };
const now = async () => toMillis((await world.rpc().status()).time);

async function actor() {
  const { rpc, wallet } = await world.person();
  const me = await actorOf(rpc, wallet);
  return {
    ...me,
    async shown(message) {
      const { title, rows, warnings } = await me.described(message);
      const values = rows.map((row) => [
        row.label,
        row.amount?.units ?? row.time ?? row.text ?? row.address,
      ]);
      return { title, warnings, ...Object.fromEntries(values) };
    },
  };
}

let owner, payee, stranger, deployer, codes;
beforeAll(async () => {
  [owner, payee, stranger] = [await actor(), await actor(), await actor()];
  deployer = await connect(world.url());
  const { client, address } = deployer;
  codes = {
    ours: (await client.getContract(world.chain().contracts.vesting)).codeId,
    original: (await client.upload(address, bytecode('vesting_original'), FEE)).codeId,
  };
});

/** Ours, or an original that behaves as `original` says. Neither is in the network file. */
async function create(original?, changes = {}) {
  const config = {
    recipient: { address: payee.address },
    denom: 'uorr',
    is_multi_batch_enabled: true,
    ...changes,
  };
  const [code, settings] = original
    ? [codes.original, { config, ...original }]
    : [codes.ours, config];
  const { client, address: creator } = deployer;
  const made = await client.instantiate(
    creator,
    code,
    { ...settings, owner: owner.address },
    'v',
    FEE,
  );
  const vesting = await readVesting(world.rpc(), made.contractAddress);
  const { address, dialect = SECONDS } = vesting;
  return {
    vesting,
    address,
    batches: () => readBatches(world.rpc(), address),
    batch: (terms = {}, amount = world.coins(100n), from = owner) =>
      createBatch(address, dialect, from.address, amount, { ...DAILY, ...terms }),
    disown: execute(address, owner.address, { ownership: 'disown' }),
  };
}

const V301 = { version: '3.0.1', ticks_per_second: 1, renamed: false };
const V302 = { version: '3.0.2', ticks_per_second: 1000, renamed: false };
const V304 = { version: '3.0.4-b.2', ticks_per_second: 1000, renamed: true };

test.each([
  ['ours', undefined, {}],
  ['3.0.1', V301, {}],
  ['3.0.2', V302, {}],
  ['3.0.4-b.2', V304, { is_multi_batch_enabled: undefined }],
])('%s is sent, and reviewed in, its own unit of time', async (_, original, changes) => {
  const { vesting, address, batch, batches } = await create(original, changes);
  expect(vesting).toMatchObject({ isOurs: !original, takesManyBatches: true });
  const message = batch({ lockup: 2 * DAY_MS, release: { percentage: decimal('0.3') } });
  const before = await now();
  const shown = await owner.shown(message);
  expect(shown).toMatchObject({
    For: payee.address,
    'Lock-up': '2 days',
    Period: '1 day',
    'Each release': 30n,
    'Last release': 10n,
    Releases: '4',
  });
  await owner.send([message]);
  const { start, period } = scheduleOf((await batches()).items[0], vesting.dialect);
  expect(period).toBe(DAY_MS);
  for (const signed of [start - 2 * DAY_MS, shown['Fully vested about'] - 6 * DAY_MS]) {
    expect(signed).toBeGreaterThan(before - 1000);
    expect(signed).toBeLessThanOrEqual(await now());
  }

  await world.advance(7 * 86_400);
  const held = await world.balance(payee.address);
  const upTo = { time: start + 2 * DAY_MS, dialect: vesting.dialect };
  const plan = planClaim(vesting, await batches(), owner.address, upTo);
  expect(await owner.shown(plan.messages[0])).toMatchObject({
    'Releases up to': upTo.time,
    'Goes to': payee.address,
    'Due now': 60n,
  });
  await owner.send(plan.messages);
  expect(await world.balance(payee.address)).toBe(held + 60n);

  const one = claim(address, owner.address, 1, 1);
  expect(await owner.shown(one)).toMatchObject({
    title: 'Claim 1 period from batch 1',
    'Due now': 30n,
  });
  await owner.send([one, one]);
  expect(await world.balance(payee.address)).toBe(held + 100n);
});

describe.each([
  ['ours', undefined],
  ['an original', V302],
])('with %s', (_, original) => {
  test('each bad batch is refused in plain words', async () => {
    const { batch } = await create(original, { is_multi_batch_enabled: false });
    const refusal = (...given) => owner.refusal(batch(...given));
    expect(await refusal({ period: 0 })).toMatch(/longer than zero/);
    expect(await refusal({ release: { amount: 0n } })).toMatch(/come to nothing/);
    expect(await refusal({ release: { percentage: decimal('0.009') } })).toMatch(/come to nothing/);
    expect(await refusal({ release: { percentage: decimal('1.01') } })).toMatch(/more than 100%/);
    expect(await refusal({ release: { amount: 101n } })).toMatch(/more than 100%/);
    expect(await refusal({ period: 10_000 * DAY_MS })).toMatch(/within 100 years/);
    const unpaid = callOf(batch().value);
    expect(await owner.refusal(execute(unpaid.contract, owner.address, unpaid.msg))).toMatch(
      /one coin/,
    );
    const dollars = { units: 100n, asset: { denom: 'uusd', symbol: 'USD' } };
    await deployer.client.sendTokens(
      deployer.address,
      owner.address,
      [{ denom: 'uusd', amount: '100' }],
      FEE,
    );
    expect(await refusal({}, dollars)).toMatch(/asset that the contract vests/);
    expect(await payee.refusal(batch({}, undefined, payee))).toMatch(/contract’s owner/);
    expect(await owner.refusal(batch(), batch())).toMatch(/only one batch/);
  });

  test('each bad claim is refused in plain words', async () => {
    const { address, batch } = await create(original);
    await owner.send([batch(), batch({ lockup: DAY_MS })]);
    expect(await owner.refusal(claim(address, owner.address, 1))).toMatch(/Nothing is due/);
    expect(await owner.refusal(claimAll(address, owner.address))).toMatch(/Nothing is due/);
    expect(await owner.refusal(claim(address, owner.address, 2))).toMatch(/still locked/);
    expect(await owner.refusal(claim(address, owner.address, 3))).toMatch(/no batch with/);

    await world.advance(86_400);
    expect(await stranger.refusal(claimAll(address, stranger.address))).toMatch(/^Only the owner/);
    expect(await payee.refusal(claimAll(address, payee.address))).toBe(
      original && 'Only the owner can claim.',
    );
    const paying = execute(address, owner.address, { claim: { batch_id: 1 } }, [world.coins(1n)]);
    expect(await owner.refusal(paying)).toMatch(/would be lost|takes no coins/);
  });

  test('ownership is offered, revoked and accepted', async () => {
    const { address } = await create(original);
    const offer = offerOwnership(address, owner.address, stranger.address);
    const [accept, revoke] = [
      acceptOwnership(address, stranger.address),
      revokeOffer(address, owner.address),
    ];
    expect(await owner.refusal(offerOwnership(address, owner.address, owner.address))).toMatch(
      /already owns/,
    );
    expect(await owner.shown(offer)).toMatchObject({
      'New owner': stranger.address,
      'Claims still pay': payee.address,
    });
    await owner.send([offer]);
    expect(await owner.shown(revoke)).toMatchObject({ 'Offered to': stranger.address });
    await owner.send([revoke]);
    expect(await stranger.refusal(accept)).toMatch(/not on offer/);

    await owner.send([offer]);
    expect(await stranger.shown(accept)).toMatchObject({ title: 'Accept a vesting contract' });
    await stranger.send([accept]);
    expect(await readVesting(world.rpc(), address)).toMatchObject({
      owner: stranger.address,
      offer: undefined,
    });
    expect(await owner.refusal(offer)).toMatch(/contract’s owner/);
  });

  test('more than 30 batches are paid in turns, one of them claimed beyond the time', async () => {
    const { vesting, address, batch, batches } = await create(original);
    await owner.send(Array.from({ length: 33 }, () => batch()));
    const upTo = { time: (await now()) + DAY_MS, dialect: vesting.dialect };
    await world.advance(3 * 86_400);
    await owner.send([claim(address, owner.address, 1)]);

    for (const [units, leftOver] of [
      [900n, 2],
      [60n, 0],
    ]) {
      const held = await world.balance(payee.address);
      const plan = planClaim(vesting, await batches(), owner.address, upTo);
      expect(plan).toMatchObject({ units, leftOver });
      await owner.send(plan.messages);
      expect(await world.balance(payee.address)).toBe(held + units);
    }
    expect(planClaim(vesting, await batches(), owner.address, upTo)).toMatch(/^Nothing unclaimed/);
  });
});

test('an original’s claim_all is not sent a time that would crash it', async () => {
  const { vesting, address, batch, batches } = await create(V301);
  await owner.send([batch(), batch()]);
  const upTo = { time: (await now()) + DAY_MS, dialect: SECONDS };
  await world.advance(3 * 86_400);
  await owner.send([claim(address, owner.address, 1)]);
  expect(await owner.refusal(claimAll(address, owner.address, upTo))).toMatch(/crashed/);
  await owner.send(planClaim(vesting, await batches(), owner.address, upTo).messages);
  expect((await batches()).items.map(({ claimed }) => claimed)).toEqual([90n, 30n]);
});

test.each([undefined, 'nightly'])(
  'the version %j blocks times, but not claims',
  async (version) => {
    const { vesting, address, batch, batches } = await create({ ...V301, version });
    expect(vesting.dialect).toBeUndefined();
    expect(await owner.refusal(batch())).toMatch(/seconds or in milliseconds/);
    expect(await owner.shown(batch())).not.toHaveProperty('Period');

    // The owner adds one without the app.
    const { client } = await connect(world.url());
    await owner.send([offerOwnership(address, owner.address, deployer.address)]);
    await client.execute(deployer.address, address, { ownership: 'accept_ownership' }, FEE);
    const { msg, funds } = callOf(batch().value);
    await client.execute(deployer.address, address, msg, FEE, '', funds);
    await client.execute(
      deployer.address,
      address,
      { ownership: { update_owner: { new_owner: owner.address } } },
      FEE,
    );
    await owner.send([acceptOwnership(address, owner.address)]);

    await world.advance(86_400);
    const timed = claimAll(address, owner.address, { time: await now(), dialect: SECONDS });
    expect(await owner.refusal(timed)).toMatch(/seconds or in milliseconds/);
    expect(await owner.shown(timed)).not.toHaveProperty('Releases up to');
    await owner.send(planClaim(vesting, await batches(), owner.address).messages);
    expect((await batches()).items[0].claimed).toBe(30n);
  },
);

test('disowning strands nothing: ours lets anyone claim, and an original must be paid out', async () => {
  const [ours, original] = [await create(), await create(V301)];
  expect((await owner.shown(ours.disown)).warnings).toEqual([expect.stringMatching(/^Anyone can/)]);
  await owner.send([ours.batch(), original.batch(), ours.disown]);
  expect(await owner.refusal(original.disown)).toMatch(/lost for good/);

  await world.advance(4 * 86_400);
  await owner.send([claimAll(original.address, owner.address)]);
  await owner.send([original.disown]);
  expect((await readVesting(world.rpc(), original.address)).owner).toBeUndefined();
  const disowned = await readVesting(world.rpc(), ours.address);
  await stranger.send(planClaim(disowned, await ours.batches(), stranger.address).messages);
  expect(await world.balance(ours.address)).toBe(0n);
});

test('an offer that has ended cannot be accepted', async () => {
  const { address } = await create();
  const offer = offerOwnership(address, owner.address, payee.address, (await now()) + DAY_MS);
  await owner.send([offer]);
  await world.advance(86_400);
  expect(await payee.refusal(acceptOwnership(address, payee.address))).toMatch(/has ended/);
});

test('a person’s contracts are found a page at a time, with those that they know of', async () => {
  const { address: me } = await world.person(0n);
  const mine = { recipient: { address: me } };
  const [oldest, original] = [await create(undefined, mine), await create(V301, mine)];
  for (let others = 0; others < 19; others++) await create();
  const offered = await create();
  await owner.send([offerOwnership(offered.address, owner.address, me)]);

  const known = [original.address, owner.address];
  const first = await findVestings(world.rpc(), me, known);
  expect(first.items).toEqual([original.address, offered.address]);
  expect((await findVestings(world.rpc(), me, known, first.next)).items).toEqual([oldest.address]);
  await expect(readVesting(world.rpc(), owner.address)).rejects.toThrow(/has no contract at/);
});
