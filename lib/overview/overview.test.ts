import { beforeAll, expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { Rpc } from '@/lib/chain/rpc';
import { healthComputer } from '@/lib/health';
import { routeTo } from '@/lib/ibc/routes';
import { followPackets } from '@/lib/ibc/follow';
import { executeJob } from '@/lib/jobs/messages';
import { paymentPlan } from '@/lib/jobs/templates/payment';
import { jobOwner } from '@/lib/jobs/testing/owner';
import { cleanQuery } from '@/lib/search/query';
import { search } from '@/lib/search/search';
import { nodeError, startProxy } from '@/lib/testing/proxy';
import { readArtifact } from '@/lib/testing/read-artifact';
import { testWorld } from '@/lib/testing/world';
import { orderTransfer } from '@/lib/transfer/messages';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { submit } from '@/lib/tx/submit';
import { track } from '@/lib/tx/track';
import { listAssets } from '@/lib/notary/assets';
import { builtInWallet } from '@/lib/wallet/built-in';
import { sameKeyOn } from './addresses';
import { gatherClaims, mostUrgentFirst } from './attention';
import { NOTHING_SAVED, runSurvey, surveysOf } from './run';

const world = testWorld({ seeded: true });
const DAY = 86_400;

beforeAll(() => healthComputer(readArtifact));

const walletOf = (name: string) => builtInWallet(LOCAL_ACCOUNTS.find((each) => each.name === name));
const addressOf = async (name: string) => (await walletOf(name).account(world.chain())).address;
const home = () => Rpc.ofNetwork(world.network())[0];

async function overview(address: string, changes = {}) {
  const place = {
    rpc: home(),
    address,
    isOwn: false,
    isHome: true,
    saved: NOTHING_SAVED,
    records: [],
    ...changes,
  };
  const surveys = surveysOf(place).filter(({ title }) => title !== 'Credentials');
  const parts = await Promise.all(
    surveys.map(async (each) => ({ ...each, ...(await runSurvey(each, place)) })),
  );
  const alerts = mostUrgentFirst(parts.flatMap(({ findings }) => findings?.alerts ?? []));
  return {
    alerts,
    titles: alerts.map(({ title }) => title),
    holdings: parts.flatMap(({ findings }) => findings?.holdings ?? []),
    failed: parts.filter(({ problem }) => problem).map(({ title }) => title),
    partial: parts.filter(({ findings }) => findings?.isPartial).map(({ title }) => title),
  };
}

test('a new address has nothing, and nothing is left unread', async () => {
  const { address } = await world.person(0n);
  expect(await overview(address)).toEqual({
    alerts: [],
    titles: [],
    holdings: [],
    failed: [],
    partial: [],
  });
});

test('the seeded accounts have something in every feature that keeps a position', async () => {
  const all = await Promise.all(
    LOCAL_ACCOUNTS.map(async ({ name }) => overview(await addressOf(name))),
  );
  expect(all.flatMap(({ failed }) => failed)).toEqual([]);
  expect(all.flatMap(({ holdings }) => holdings.map(({ label }) => label))).toEqual(
    expect.arrayContaining([
      'Coins',
      'Red Bank deposits',
      'Credit account 2',
      'Staked',
      'Unbonding',
      'In the vote escrow',
      'Vesting',
      'Simple vault',
      'Index vault',
      'In the timelock',
      'Invoice',
      'Invoice tokens',
      'Top up the keeper',
      'Smart account',
      'Names',
      'Reputation',
    ]),
  );
  const staked = all[1].holdings.find(({ label }) => label === 'Staked');
  expect(staked.values).toMatchObject([{ units: 40_000_000_000n, asset: { symbol: 'DUST' } }]);
});

test.each([
  ['Saturn', ['Credit account 4 can be liquidated now', 'The Red Bank loan can be liquidated now']],
  ['Jupiter', ['The Red Bank loan is near liquidation']],
])('%s’s loans come first, the least healthy on top', async (name, first) => {
  expect((await overview(await addressOf(name))).titles.slice(0, first.length)).toEqual(first);
});

test('a feature that cannot be read takes no other with it', async () => {
  const { redBank } = world.chain().contracts;
  const hex = Buffer.from(redBank).toString('hex');
  const { url } = await startProxy(world.url(), {
    call: async (call, forward) =>
      call.params?.data?.toLowerCase().includes(hex) ? nodeError('no') : forward(),
  });
  const { failed, holdings } = await overview(await addressOf('Venus'), { rpc: world.rpc(url) });
  expect(failed).toEqual(['Lending', 'Credit accounts']);
  expect(holdings.map(({ label }) => label)).toEqual(
    expect.arrayContaining(['Coins', 'Staked', 'Invoice']),
  );
});

test('a saved contract that is not what it was hides nothing at the others', async () => {
  const saved = { ...NOTHING_SAVED, tokens: [world.chain().contracts.polls] };
  const { partial, holdings } = await overview(await addressOf('Venus'), { saved });
  expect(partial).toEqual(['Tokens']);
  expect(holdings.filter(({ note }) => note === 'Token')).toHaveLength(1);
});

test.each([
  [1n, 'The job “Unfunded” has failed'],
  [2n, 'The last run of “Unfunded” failed'],
])('a job of %s runs needs attention when one fails', async (runs, title) => {
  const owner = await jobOwner(world);
  const jobs = { address: world.chain().contracts.jobs, artifact: 'jobs' };
  const plan = paymentPlan({ to: owner.address, amount: world.coins(5n), period: 60n, runs });
  const { id } = await owner.create({ ...plan, funds: [], name: 'Unfunded' });
  expect((await overview(owner.address)).alerts).toEqual([]);
  await owner.send([executeJob(jobs, owner.address, id)]);
  expect((await overview(owner.address)).alerts).toMatchObject([
    { title, action: { href: `/jobs/${id}` } },
  ]);
});

test('a transfer is in flight, then stuck, then waits for its refund, then is refunded', async () => {
  const { wallet, account, address, activity } = await world.person();
  const [rpc, destination] = Rpc.ofNetwork(world.network());
  await world.pauseRelayer(true);
  const messages = await orderTransfer({
    destination,
    channelId: routeTo(rpc, destination.chain.chainId).channelId,
    sender: address,
    receiver: sameKeyOn(destination.chain, address, rpc.chain),
    quantity: { kind: 'exact', amount: world.coins(5n) },
    memo: '',
    timeoutMs: 3_600_000,
  }).build();
  const hash = await submit({ rpc, wallet, activity }, await review(rpc, account, { messages }));
  await track(rpc, activity, hash);
  const look = () => overview(address, { isOwn: true, records: activity.snapshot().records });

  expect(await look()).toMatchObject({ alerts: [], holdings: [{ values: ['In flight'] }] });
  await world.advance(600);
  expect((await look()).alerts).toMatchObject([
    { urgency: 'stuck', detail: expect.stringContaining('waiting for a relayer') },
  ]);
  await world.advance(3_600);
  expect((await look()).alerts).toMatchObject([
    { urgency: 'stuck', detail: expect.stringContaining('can no longer arrive') },
  ]);
  await world.pauseRelayer(false);
  await followPackets(rpc, activity, hash, new AbortController().signal);
  expect(await look()).toMatchObject({
    holdings: [],
    alerts: [{ urgency: 'refunded', action: { href: `/activity/${hash}` } }],
  });
});

test('search finds what is on the chain, however it is typed', async () => {
  const { contracts } = world.chain();
  const [rpc, ...others] = Rpc.ofNetwork(world.network());
  const [record] = (await listAssets(rpc, contracts.notary, {})).items;
  const venus = await addressOf('Venus');
  const there = sameKeyOn(others[0].chain, venus, rpc.chain);
  const expected = {
    '\u200b SETTINGS ': '/settings',
    '@Venus': '/names/venus',
    'which MOON': '/polls/next-mission',
    '#3': `/nfts/${contracts.collection}/3`,
    wrapped_token1: `/nfts/${contracts.wrappedCollection}/wrapped_token1`,
    dust: `/tokens/${contracts.token}`,
    'Job #2': '/jobs/2',
    'credit account 2': '/credit/accounts/2',
    [`did:orrery:${venus}`]: `/reputation/did:orrery:${venus}`,
    [there.toUpperCase()]: `/watch/${there}`,
    [`https://explorer.example/account/${venus}`]: `/watch/${venus}`,
    [record.documentHash]: `/notary/assets/${record.id}`,
    [contracts.vesting]: `/vesting/${contracts.vesting}`,
    [contracts.minter]: `/nfts/mint/${contracts.minter}`,
    [contracts.smartAccount]: `/smart-accounts/${contracts.smartAccount}`,
    [contracts.oracle]: `/console/${contracts.oracle}`,
    'no such thing 99': undefined,
  };
  const found = {};
  for (const text of Object.keys(expected)) {
    const { hits, more } = search(cleanQuery(text), {
      rpc,
      rpcs: [rpc, ...others],
      saved: NOTHING_SAVED,
    });
    const later = (await more?.()) ?? { hits: [], failed: [] };
    expect(later.failed, text).toEqual([]);
    found[text] = [...hits, ...later.hits][0]?.href;
  }
  expect(found).toEqual(expected);
});

test('an invoice needs attention from a week before it matures', async () => {
  const invoices = async (name = 'Venus') =>
    (await overview(await addressOf(name))).titles.filter((title) => title.includes('invoice'));
  expect(await invoices()).toEqual([]);
  await world.advance(40 * DAY);
  expect(await invoices()).toEqual([
    'An invoice for 950 EUR has matured',
    expect.stringMatching(/^An invoice for 12,400 EUR matures in [45] days/),
  ]);
  // It holds some of the second one's tokens.
  expect(await invoices('Jupiter')).toEqual([expect.stringContaining('12,400 EUR matures')]);
});

test('an unlock in a credit account needs attention', async () => {
  const { alerts } = await overview(await addressOf('Venus'));
  expect(alerts.filter(({ title }) => title.endsWith('has unlocked'))).toMatchObject([
    { action: { href: '/credit/accounts/2' } },
  ]);
});

test('an NFT of an unknown collection is left out of the claims', async () => {
  const { timelock } = world.chain().contracts;
  const rpc = new Rpc({ ...world.chain(), contracts: { timelock } });
  const { alerts } = await overview(await addressOf('Venus'), { rpc });
  expect(alerts).toMatchObject([{ title: 'NFT 2 has come out of its timelock', canDismiss: true }]);
  expect(gatherClaims(alerts).messages).toEqual([]);
});

test('one transaction claims a lock, vesting, an unbonding, a release, rewards and proceeds', async () => {
  await world.advance(400 * DAY);
  const { address, send } = await unattendedSender(world.rpc(), walletOf('Mercury'));
  const claimable = async () => (await overview(address)).alerts.filter(({ claim }) => claim);

  const before = await claimable();
  expect(before.map(({ title }) => title.replace(/^[\d,.]+ /, ''))).toEqual([
    'DUST has finished unbonding',
    'DUST is free to leave the vote escrow',
    'ORR has vested',
    'NFT 9 has come out of its timelock',
    'ORR of staking rewards',
    'ORR of vote escrow rewards',
    'DUST of sale proceeds',
  ]);
  await send(gatherClaims(before).messages);
  expect(await claimable()).toEqual([]);
});
