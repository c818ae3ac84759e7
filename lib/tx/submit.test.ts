import { expect, test } from 'vitest';
import { readProblem } from '@/lib/chain/read-problem';
import { findInIndex } from '@/lib/chain/tx-result';
import { DROP, isQuery, nodeError, startProxy } from '@/lib/testing/proxy';
import { testWorld } from '@/lib/testing/world';
import { Activity } from './activity';
import { submit } from './submit';
import { check, track } from './track';

const world = testWorld();

const isBroadcast = (call) => call.method === 'broadcast_tx_sync';
const NO_INDEX = nodeError('transaction indexing is disabled');

/** Someone about to send 7 units, through a proxy with these faults and then any other endpoints. */
async function setUp(call?, ...otherUrls) {
  const proxy = await startProxy(world.url(), { call });
  const sender = await world.person(undefined, proxy.url, ...otherUrls);
  const { address: recipient } = await world.person(0n);
  const reviewed = await sender.reviewSend(recipient, 7n);
  return {
    ...sender,
    proxy,
    recipient,
    reviewed,
    send: () => submit(sender.signing, reviewed),
    settle: async (hash) => (await track(sender.rpc, sender.activity, hash)).state,
  };
}

test('a confirmed transaction has the effects that were reviewed', async () => {
  const { send, settle, reviewed, address } = await setUp();
  const state = await settle(await send());

  expect(reviewed.effects).toMatchObject([{ kind: 'coin', change: { units: -7n } }]);
  expect(state).toMatchObject({ status: 'confirmed', effects: [{ change: { units: -7n } }] });
  expect(await world.balance(address)).toBe(100_000_000n - 7n - reviewed.draft.fee.units);
});

test('parallel sends from one account take turns', async () => {
  const { send, settle, recipient, activity } = await setUp();
  const hashes = await Promise.all([send(), send(), send()]);
  for (const hash of hashes) expect((await settle(hash)).status).toBe('confirmed');

  expect(hashes.map((hash) => activity.find(hash).sequence)).toEqual([0n, 1n, 2n]);
  expect(await world.balance(recipient)).toBe(21n);
});

test('only a review that has just ended, with nothing sent since, is not simulated again', async () => {
  let simulations = 0;
  const sender = await setUp((call, forward) => {
    if (isQuery(call, 'Simulate')) simulations++;
    return forward();
  });
  async function simulationsIn(reviewed, options?) {
    simulations = 0;
    const hash = await submit(sender.signing, reviewed, options);
    expect((await sender.settle(hash)).status).toBe('confirmed');
    return simulations;
  }
  expect(await simulationsIn(sender.reviewed, { justReviewed: true })).toBe(0);
  expect(await simulationsIn(sender.reviewed, { justReviewed: true })).toBe(1);
  expect(await simulationsIn(await sender.reviewSend(sender.recipient, 7n))).toBe(1);
});

test('the hash is stored before the broadcast leaves', async () => {
  let stored;
  const sender = await setUp((call, forward) => {
    if (isBroadcast(call)) stored = new Activity(sender.store, 'test').snapshot().records;
    return forward();
  });
  const hash = await sender.send();
  expect(stored).toMatchObject([{ hash, state: { status: 'unknown' } }]);
  expect(stored[0].timeoutHeight).toBeGreaterThan(stored[0].absentUntil);
});

test.each([
  ['is lost', (forward) => forward().then(() => DROP)],
  ['is a proxy’s error', (forward) => forward().then(() => nodeError('upstream timed out'))],
  ['is to a second copy of the request', (forward) => forward().then(forward)],
])('when the reply %s, it is unknown and then confirmed', async (_, broadcast) => {
  const sender = await setUp(
    (call, forward) => (isBroadcast(call) ? broadcast(forward) : forward()),
    world.url(),
  );
  const hash = await sender.send();
  expect(sender.activity.find(hash).state).toEqual({ status: 'unknown' });

  const afterReload = new Activity(sender.store, 'test');
  expect((await track(world.rpc(), afterReload, hash)).state.status).toBe('confirmed');
  expect(await world.balance(sender.recipient)).toBe(7n);
});

test('a lost request stays unknown up to its timeout height, and then has expired', async () => {
  const { send, settle, rpc, activity } = await setUp(async (call, forward) =>
    isBroadcast(call) ? DROP : forward(),
  );
  const hash = await send();
  await world.advance(5);
  expect((await check(rpc, activity.find(hash))).state).toBeUndefined();

  await world.advance(3_600);
  expect(await settle(hash)).toEqual({ status: 'expired', reason: 'timeout' });
});

test('one whose sequence is taken by another is told apart from it', async () => {
  const sender = await setUp(async (call, forward) => (isBroadcast(call) ? DROP : forward()));
  const hash = await sender.send();
  await world.advance(25);
  const elsewhere = {
    ...sender.signing,
    rpc: world.rpc(),
    activity: (await world.person(0n)).activity,
  };
  await submit(elsewhere, await sender.reviewSend(sender.recipient, 9n));

  expect(await sender.settle(hash)).toEqual({ status: 'expired', reason: 'replaced' });
});

test('after a reload, a node that lacks the last transaction is not asked for the sequence', async () => {
  let remembered;
  const sender = await setUp(async (call, forward) =>
    isQuery(call, 'Account') ? (remembered ??= await forward()) : forward(),
  );
  const first = await sender.send();
  await track(world.rpc(), sender.activity, first);
  const afterReload = (...urls) => ({ ...sender.signing, rpc: world.rpc(...urls) });

  const problem = await submit(afterReload(sender.proxy.url), sender.reviewed).catch(readProblem);
  expect(problem.cause).toMatch(/is behind the chain/);
  const second = await submit(afterReload(sender.proxy.url, world.url()), sender.reviewed);
  expect(sender.activity.find(second).sequence).toBe(1n);
});

test('with no index, another node is asked', async () => {
  const sender = await setUp(
    async (call, forward) => (call.method === 'tx' ? NO_INDEX : forward()),
    world.url(),
  );
  expect((await sender.settle(await sender.send())).status).toBe('confirmed');
  expect(sender.proxy.requests.flat()).not.toContain('block');
});

test('with no index anywhere, it is found in the blocks, even long past its timeout', async () => {
  const sender = await setUp(async (call, forward) =>
    call.method === 'tx' ? NO_INDEX : forward(),
  );
  const hash = await sender.send();
  await world.advance(3_600);
  expect(await sender.settle(hash)).toMatchObject({
    status: 'confirmed',
    effects: [{ change: { units: -7n } }],
  });
});

test('with neither index nor blocks, it is never called failed or expired', async () => {
  const sender = await setUp(async (call, forward) => {
    if (call.method === 'tx') return NO_INDEX;
    return call.method === 'blockchain' ? { result: { block_metas: [] } } : forward();
  });
  const hash = await sender.send();
  await world.advance(3_600);
  await expect(check(sender.rpc, sender.activity.find(hash))).rejects.toThrow(
    'lacks some of blocks',
  );
  expect(sender.activity.find(hash).state).toEqual({ status: 'submitted' });
});

test('a low fee is a refusal, known without polling', async () => {
  const { signing, reviewed, activity, proxy } = await setUp();
  const hash = await submit(signing, {
    ...reviewed,
    draft: { ...reviewed.draft, fee: world.coins(1n) },
  });

  expect(activity.find(hash).state).toMatchObject({
    status: 'failed',
    problem: { cause: expect.stringMatching(/fee is lower/) },
  });
  expect(activity.find(hash).state.height).toBeUndefined();
  expect(proxy.requests.flat()).not.toContain('tx');
});

test('being in a block is not success', async () => {
  const { signing, reviewed, settle, recipient } = await setUp();
  const gasLimit = (reviewed.draft.gasLimit * 9n) / 14n;
  const state = await settle(
    await submit(signing, { ...reviewed, draft: { ...reviewed.draft, gasLimit } }),
  );

  expect(state).toMatchObject({ status: 'failed', outOfGas: true, height: expect.any(BigInt) });
  expect(await world.balance(recipient)).toBe(0n);
});

test('events that cannot be read leave it confirmed, with its effects unknown', async () => {
  const { send, settle } = await setUp(async (call, forward) => {
    const reply = await forward();
    if (call.method === 'tx' && reply.result) reply.result.tx_result.events = 'garbled';
    return reply;
  });
  expect(await settle(await send())).toEqual({ status: 'confirmed', height: expect.any(BigInt) });
});

test('an empty result is not taken for success', async () => {
  const { send, rpc } = await setUp(async (call, forward) =>
    call.method === 'tx' ? { result: { height: '1', tx_result: {} } } : forward(),
  );
  expect(await findInIndex(rpc.preferred, await send())).toBeUndefined();
});
