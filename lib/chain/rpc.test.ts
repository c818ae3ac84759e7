import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query';
import { PeriodicVestingAccount } from 'cosmjs-types/cosmos/vesting/v1beta1/vesting';
import { expect, test } from 'vitest';
import { feeAsset } from '@/lib/amount/fee';
import { DROP, isQuery, nodeError, startProxy } from '@/lib/testing/proxy';
import { testWorld } from '@/lib/testing/world';
import { readAccount } from './account';
import { balanceOf } from './balances';
import { readProblem } from './read-problem';

const world = testWorld();

const read = async (rpc, address) => (await balanceOf(rpc, address, feeAsset(rpc.chain))).units;

async function claimAnotherChain(call, forward) {
  const reply = await forward();
  if (call.method === 'status') reply.result.node_info.network = 'other-1';
  return reply;
}

test('reads of one tick share a request, up to the node’s limit, and the chain id is checked once', async () => {
  const { address } = await world.person(5n);
  const proxy = await startProxy(world.url());
  const rpc = world.rpc(proxy.url);

  const balances = await Promise.all(Array.from({ length: 12 }, () => read(rpc, address)));
  await read(rpc, address);
  expect(balances).toEqual(Array(12).fill(5n));
  expect(proxy.requests.map((calls) => calls.length).sort((a, b) => b - a)).toEqual([10, 3, 1]);
  expect(proxy.requests.flat().filter((method) => method === 'status')).toHaveLength(1);
});

test('falls back to single calls where batches are refused, and remembers', async () => {
  const { address } = await world.person(5n);
  const proxy = await startProxy(world.url(), {
    request: (body) => (Array.isArray(body) ? { status: 400, body: 'no batches' } : undefined),
  });
  const rpc = world.rpc(proxy.url);

  for (let round = 0; round < 2; round++) {
    expect(await Promise.all([read(rpc, address), read(rpc, address)])).toEqual([5n, 5n]);
  }
  expect(proxy.requests.filter((calls) => calls.length > 1)).toHaveLength(1);
});

test.each([
  [200, '[{"jsonrpc":"2.0","resu'],
  [500, '<h1>Upstream error</h1>'],
])('one garbled reply (HTTP %i) does not end batching', async (status, body) => {
  const { address } = await world.person(5n);
  const garbled = [{ status, body }];
  const proxy = await startProxy(world.url(), { request: () => garbled.pop() });
  const rpc = world.rpc(proxy.url);

  for (let round = 0; round < 2; round++) {
    expect(await Promise.all([read(rpc, address), read(rpc, address)])).toEqual([5n, 5n]);
  }
  expect(proxy.requests.at(-1)).toHaveLength(2);
});

test.each([
  ['drops the connection', { call: async () => DROP }],
  ['is rate limited', { request: () => ({ status: 429, body: 'slow down' }) }],
  ['sends cut-off JSON', { request: () => ({ status: 200, body: '{"jsonrpc":"2.0","resu' }) }],
  ['has an error of its own', { call: async () => nodeError('upstream timed out') }],
  [
    'cannot load its state',
    {
      call: async (call, forward) =>
        call.method === 'status'
          ? forward()
          : { result: { response: { code: 18, log: 'failed to load state at height 9' } } },
    },
  ],
  ['serves another chain', { call: claimAnotherChain }],
])('the next endpoint takes over from one that %s', async (_, faults) => {
  const { address } = await world.person(5n);
  const bad = await startProxy(world.url(), faults);
  const rpc = world.rpc(bad.url, world.url());

  expect(await read(rpc, address)).toBe(5n);
  expect(rpc.preferred.url).toBe(world.url());
});

test('an endpoint of another chain is named, and its answers are never used', async () => {
  const { address } = await world.person(5n);
  const proxy = await startProxy(world.url(), { call: claimAnotherChain });
  const rpc = world.rpc(proxy.url);

  for (let round = 0; round < 2; round++) {
    const problem = await read(rpc, address).catch(readProblem);
    expect(problem.cause).toMatch(/serves another chain \(other-1\)/);
  }
});

test('state from before a block that was seen is not accepted', async () => {
  const { address } = await world.person(5n);
  const lagging = await startProxy(world.url(), {
    async call(call, forward) {
      const reply = await forward();
      if (call.method === 'abci_query') reply.result.response.height = '1';
      return reply;
    },
  });
  const rpc = world.rpc(lagging.url, world.url());
  rpc.sawBlock(2n);

  await read(rpc, address);
  expect(rpc.preferred.url).toBe(world.url());
});

async function accountAnswered(response) {
  const { address } = await world.person(0n);
  const proxy = await startProxy(world.url(), {
    call: async (call, forward) =>
      isQuery(call, 'Account') ? { result: { response } } : forward(),
  });
  return readAccount(world.rpc(proxy.url), address);
}

const holding = (typeUrl, value) => ({
  value: Buffer.from(
    QueryAccountResponse.encode({ account: { typeUrl, value } }).finish(),
  ).toString('base64'),
});

test('an account that the chain has never seen is none', async () => {
  const { address } = await world.person(0n);
  expect(await readAccount(world.rpc(), address)).toBeUndefined();
});

test('an unreadable account is an error, and never sequence 0', async () => {
  await expect(accountAnswered({ code: 1, log: 'store is closed' })).rejects.toThrow(
    'store is closed',
  );
  await expect(accountAnswered({ value: '' })).rejects.toThrow('cannot sign');
});

test('a vesting account has its sequence read', async () => {
  const baseAccount = BaseAccount.fromPartial({ accountNumber: 9n, sequence: 41n });
  const account = PeriodicVestingAccount.fromPartial({
    baseVestingAccount: { baseAccount },
    startTime: 5n,
  });
  const value = PeriodicVestingAccount.encode(account).finish();
  expect(await accountAnswered(holding(PeriodicVestingAccount.typeUrl, value))).toMatchObject({
    accountNumber: 9n,
    sequence: 41n,
  });
});

test('an Ethermint account is refused by the chain’s name', async () => {
  const answer = holding('/ethermint.types.v1.EthAccount', new Uint8Array());
  await expect(accountAnswered(answer)).rejects.toThrow(/cannot sign.*Orrery Local/);
});
