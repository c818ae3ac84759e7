import { beforeAll, describe, expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { Rpc } from '@/lib/chain/rpc';
import { deploy } from '@/lib/deploy/deploy';
import { until } from '@/lib/deploy/until';
import { actorOf } from '@/lib/testing/actors';
import { readArtifact } from '@/lib/testing/read-artifact';
import { testWorld } from '@/lib/testing/world';
import { execute } from '@/lib/tx/message';
import { builtInWallet } from '@/lib/wallet/built-in';
import { signText } from '@/lib/wallet/sign-text';
import { listActivities, readConfig } from './activities';
import { findCheckPacket } from './check-packet';
import { connectProxy } from './connect';
import { readConsentText } from './consent';
import { findDidId } from './dids';
import * as messages from './messages';
import { activityRecipe } from './new-activity';
import { readProfile } from './profile';
import { readStanding } from './standing';
import { didIdFor } from './subject';

const world = testWorld({ seeded: ['reputation'] });
let rpc, far, manager, engine, owner, coins, nft, liquidity;

async function actor(wallet) {
  const me = await actorOf(rpc, wallet);
  const { address, send } = me;
  const didId = didIdFor(address);
  const abroad = { chainId: far.chain.chainId, address: (await wallet.account(far.chain)).address };

  const sign = (text) => signText(wallet, far.chain, abroad.address, text);
  const link = async () =>
    messages.linkAddress(
      manager,
      address,
      abroad,
      await sign(await readConsentText(rpc, manager, didId, abroad)),
    );
  return {
    ...me,
    ...{ didId, abroad, sign, link },
    join: async () => send([messages.createDid(manager, address), await link()]),
    perform: (activity, millis?) => messages.performActivity(activity, address, didId, millis),
    profile: () => readProfile(rpc, { manager, engine }, didId),
    settled: (activity) =>
      until('The check', async () => {
        const standing = await readStanding(rpc, activity, didId);
        return standing.state !== 'checking' && standing;
      }),
  };
}

const builtIn = (position) => actor(builtInWallet(LOCAL_ACCOUNTS[position]));
const newcomer = async (units?) => actor((await world.person(units)).wallet);

beforeAll(async () => {
  [rpc, far] = Rpc.ofNetwork(world.network());
  ({ activityManager: manager, reputation: engine } = rpc.chain.contracts);
  [coins, nft, liquidity] = (await listActivities(rpc, manager)).map(({ id }) => id);
  owner = await builtIn(0);
});

describe('the seed', () => {
  test('gives two accounts different scores', async () => {
    const venus = await (await builtIn(1)).profile();
    expect((await owner.profile()).score).toBe(35n);
    expect(venus).toMatchObject({ score: 15n, counted: [coins, nft], isFromEngine: true });
    expect(venus.entries[2].standing).toMatchObject({
      state: 'not-met',
      reason: 'No linked address has a position in the pool',
    });
  });

  test('lets another built-in account meet every activity', async () => {
    const jupiter = await builtIn(2);
    expect(await jupiter.profile()).toBeNull();
    await jupiter.join();
    await jupiter.send([coins, nft, liquidity].map((id) => jupiter.perform(id)));
    for (const id of [nft, liquidity]) {
      const { check, ...result } = await jupiter.settled(id);
      expect(result).toEqual({ state: 'done', address: jupiter.abroad.address });
      const { packet } = await findCheckPacket(rpc, id, check.number);
      expect(packet.source.port).toBe(`wasm.${id}`);
    }
    expect((await jupiter.profile()).score).toBe(35n);
    expect(await findDidId(rpc, manager, jupiter.abroad)).toBe(jupiter.didId);
  });
});

test('refusals are in plain words', async () => {
  const ann = await newcomer();
  const { address } = ann;
  expect(await ann.refusal(ann.perform(coins))).toBe('Nobody has created this DID.');
  expect(await ann.refusal(await ann.link())).toBe('This account controls no DID.');
  await ann.send([messages.createDid(manager, address)]);

  const stranger = (await builtIn(3)).abroad;
  const forged = await ann.sign(await readConsentText(rpc, manager, ann.didId, stranger));
  const params = { did_id: ann.didId, activity_params: { ibc_channel: 'channel-0' } };
  const proxy = { chainId: far.chain.chainId, proxy: far.chain.contracts.activityProxy };
  const [naming, opening] = await connectProxy(rpc, nft, address, proxy);
  for (const [message, cause] of [
    [messages.createDid(manager, address), /already in your DID/],
    [messages.linkAddress(manager, address, stranger, forged), /has not signed this link/],
    [messages.linkAddress(manager, address, owner.abroad, forged), /another DID/],
    [messages.performActivity(coins, address, owner.didId), /not one of that DID’s/],
    [ann.perform(nft), /no address on the chain/],
    [ann.perform(nft, 9_000), /too short or too long/],
    [execute(nft, address, { perform_activity: params }), /not the channel/],
    [messages.registerActivity(manager, address, coins), /Only the activity manager’s owner/],
    [naming, /Only the activity manager’s owner/],
  ]) {
    expect(await ann.refusal(message)).toMatch(cause);
  }
  expect((await ann.reviewOf(opening)).problem.raw).toMatch(/Unexpected channel/);
  expect(await owner.refusal(owner.perform(coins))).toMatch(/done already/);
  const notOne = messages.registerActivity(manager, owner.address, engine);
  expect(await owner.refusal(notOne)).toMatch(/not an activity/);
  await expect(readConsentText(rpc, manager, ann.didId, owner.abroad)).rejects.toThrow(
    /another DID/,
  );
});

test('every message is described, and a check that cannot be met is warned of', async () => {
  const poor = await newcomer(5_000_000n);
  const own = await poor.reviewOf(
    messages.createDid(manager, poor.address),
    await poor.link(),
    messages.unlinkAddress(manager, poor.address, poor.abroad),
    poor.perform(coins),
  );
  expect(own.descriptions).toMatchObject([
    { title: 'Create your DID' },
    { title: 'Link an address to your DID', warnings: [expect.stringMatching(/never/)] },
    { title: 'Unlink an address from your DID' },
    { title: 'Check “Coin holder”', warnings: [expect.stringMatching(/not met/)] },
  ]);

  const notProxy = { chainId: far.chain.chainId, proxy: far.chain.contracts.comets };
  const owners = await owner.reviewOf(
    messages.removeActivity(manager, owner.address, nft),
    messages.registerActivity(manager, owner.address, nft),
    messages.proposeOwner(manager, owner.address, null),
    messages.proposeOwner(manager, owner.address, owner.address),
    messages.acceptOwnership(manager, owner.address),
    ...(await connectProxy(rpc, nft, owner.address, notProxy)),
  );
  expect(owners.descriptions).toMatchObject([
    { title: 'Remove an activity' },
    { title: 'Register an activity', warnings: [] },
    { title: 'Withdraw the proposal of a new owner' },
    { title: 'Propose a new owner of the activities' },
    { title: 'Become the owner of the activities' },
    { warnings: [expect.stringMatching(/its own proxy/), expect.stringMatching(/drops/)] },
    { title: 'Open a channel to Halley' },
  ]);
});

test('a timeout is recorded, and an address that is unlinked in flight earns nothing', async () => {
  const neptune = await builtIn(4);
  await neptune.join();
  await world.pauseRelayer(true);
  await neptune.send([
    neptune.perform(nft, 60_000),
    neptune.perform(liquidity, 3_600_000),
    messages.unlinkAddress(manager, neptune.address, neptune.abroad),
  ]);
  await world.advance(61);
  await world.pauseRelayer(false);
  expect((await neptune.settled(nft)).state).toBe('timed-out');
  expect((await neptune.settled(liquidity)).reason).toMatch(/unlinked/);
  expect((await neptune.profile()).score).toBe(0n);

  await neptune.send([await neptune.link(), neptune.perform(nft)]);
  expect((await neptune.settled(nft)).state).toBe('done');
});

test('the proxy’s refusal is recorded with its reason', async () => {
  const { chainId, contracts } = far.chain;
  const recipe = [
    activityRecipe('wrong', {
      settings: { manager, name: 'Wrong', description: '', score: '1' },
      criterion: {
        remote: { chain_id: chainId, holding: { nft: { collection: contracts.cometPools } } },
      },
    }),
  ];
  const features = [{ title: 'Wrong', recipe: async () => ({ recipe }) }];
  const deployment = { features, deployer: owner.address, admin: undefined, name: 'test' };
  const { wrong } = await deploy(rpc, deployment, { send: owner.send, readArtifact });
  expect(await owner.refusal(owner.perform(wrong))).toMatch(/no open channel/);

  const proxy = { chainId, proxy: contracts.activityProxy };
  await owner.send(await connectProxy(rpc, wrong, owner.address, proxy));
  await until('The handshake', async () => (await readConfig(rpc, wrong)).link.is_open);
  await owner.send([owner.perform(wrong)]);
  const reason = 'The collection did not answer';
  expect(await owner.settled(wrong)).toMatchObject({ state: 'failed', reason });
});

test('a contract that does not answer costs a profile only its own part', async () => {
  expect(await readStanding(rpc, engine, owner.didId)).toEqual({ state: 'broken' });
  const withoutEngine = await readProfile(rpc, { manager, engine: coins }, owner.didId);
  expect(withoutEngine).toMatchObject({ score: 35n, isFromEngine: false });
});
