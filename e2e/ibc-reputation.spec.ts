import { calculateFee } from '@cosmjs/stargate';
import type { TestChain } from './support/chain';
import { expect, test } from './support/fixtures';
import { expectPath, setShortTimeout } from './support/ibc';
import * as steps from './support/steps';

const { button, card, detail, dialog, signAndFinish, transact } = steps;

/** A relayer has the whole way there and back to go. */
const RELAYED = { timeout: 60_000 };

const activity = (page, name: string) => page.getByRole('article', { name, exact: true });
const state = (scope, title: string) => scope.getByText(title, { exact: true }).first();
const checkButton = (scope) => scope.getByRole('button', { name: /^Check( again)?$/ });

async function check(page, name: string) {
  await checkButton(activity(page, name)).click();
  await signAndFinish(page);
}

async function linkHalley(page) {
  await button(page, 'Link an address').click();
  await transact(page, 'Sign and review');
  await expect(button(page, 'Unlink')).toBeVisible();
}

/** The funder takes a little out of the seeded pool, and puts it back for someone else. */
async function givePosition(remote: TestChain, recipient: string) {
  const { client, funder, config } = remote;
  const pools = config.contracts.cometPools;
  const lp_token = { denom: 'lp/1', amount: '1000' };
  await remote.execute(pools, { withdraw_liquidity: { lp_token } });
  const { reserves } = await client.queryContractSmart(pools, { pool: { lp_denom: 'lp/1' } });
  const coins = reserves.map(({ denom }) => ({ denom, amount: '1000' }));
  const msg = { provide_liquidity: { lp_token_out: 'lp/1', recipient, minimum_receive: '1' } };
  await client.execute(funder, pools, msg, calculateFee(500_000, config.gasPrice), '', coins);
}

test('a DID earns points here and on another chain, after a timeout', async ({
  page,
  chain,
  remote,
  keplr,
  relayer,
}) => {
  test.slow();
  const did = `did:orrery:${keplr.address}`;
  const abroad = await remote.addressOf(keplr.mnemonic);
  const [nft, pool] = [activity(page, 'Comet collector'), activity(page, 'Liquidity provider')];
  await givePosition(remote, abroad);

  await steps.openWithKeplr(page, '/reputation');
  await transact(page, 'Create your DID');
  await expect(card(page, 'Score')).toContainText('0 of 35 points');
  await expect(state(nft, 'Not done')).toBeVisible();
  await expect(checkButton(nft)).toHaveAccessibleDescription(/^Link an address on Halley/);
  await check(page, 'Coin holder');
  await expect(state(activity(page, 'Coin holder'), 'Done')).toBeVisible();

  await linkHalley(page);
  expect(keplr.texts).toEqual([expect.stringContaining(`DID: ${did}\nAddress: ${abroad}\n`)]);
  await check(page, 'Comet collector');
  await expect(nft).toContainText('No linked address owns an NFT of the collection.', RELAYED);

  await test.step('a question that no relayer carries times out', async () => {
    await pool.getByText('Advanced').click();
    await setShortTimeout(pool, relayer);
    await relayer.pause();
    await check(page, 'Liquidity provider');
    await expect(state(pool, 'Being checked')).toBeVisible();
    await relayer.outlastTimeout();
    await expectPath(pool, 'Sent', 'Timed out', 'Reported back…');
    await relayer.resume();
    await expect(pool).toContainText('did not reach the other chain in time', RELAYED);
  });

  await pool.getByLabel('Unit').selectOption('minutes');
  await check(page, 'Liquidity provider');
  await expect(card(page, 'Score')).toContainText('25 of 35 points', RELAYED);
  const scored = await chain.client.queryContractSmart(chain.config.contracts.reputation, {
    query_score_by_address: { user_address: keplr.address },
  });
  expect(scored).toMatchObject({ user_did: did, score: '25' });

  await test.step('anyone finds the profile, by either address', async () => {
    const visitor = await chain.newAccount();
    await keplr.switchAccount(page, visitor.mnemonic, 'Visitor');
    await expect(card(page, 'You have no DID yet')).toBeVisible();
    await page.getByLabel('DID or address').fill(abroad);
    await button(page, 'Open profile').click();
    await expect(page.getByRole('list', { name: 'Breakdown' }).getByRole('listitem')).toHaveText([
      'Coin holder5 of 5',
      'Comet collector0 of 10',
      'Liquidity provider20 of 20',
    ]);
    await expect(checkButton(page)).toHaveCount(0);
    await pool.getByRole('button', { name: 'Show the packet’s path' }).click();
    await expectPath(pool, 'Sent', 'Received', 'Acknowledged');
    await page.goto(`/reputation/did:orrery:${visitor.address}`);
    await expect(page.getByText('Unknown DID')).toBeVisible();
  });
});

test('an owner creates an activity and connects it to another chain', async ({
  page,
  site,
  chain,
  remote,
  keplr,
}) => {
  test.slow();
  const activityManager = await chain.instantiate('activityManager', { owner: keplr.address });
  const reputation = await chain.instantiate('reputation', { activity_manager: activityManager });
  const moons = { name: 'Moons', symbol: 'MOON', minter: remote.funder };
  const collection = await remote.instantiate('comets', moons);
  const owner = await remote.addressOf(keplr.mnemonic);
  await remote.execute(collection, { mint: { token_id: 'io', owner } });

  const { chains, channels } = await site.network();
  const home = { ...chains[0], contracts: { activityManager, reputation } };
  const network = {
    version: 1,
    id: 'own',
    name: 'Own',
    chains: [home, ...chains.slice(1)],
    channels,
  };
  await page.goto('/settings');
  await steps.chooseNetworkFile(page, network);
  await button(page, 'Add and switch').click();
  await expect(page.getByRole('banner')).toContainText('Own');
  await steps.openWithKeplr(page, '/reputation/manage');

  await page.getByLabel('Met by').selectOption('nft');
  await page.getByLabel('Collection').fill(collection);
  await page.getByLabel('Name', { exact: true }).fill('Moon keeper');
  await page.getByLabel('Points').fill('7');
  await button(page, 'Create and register').click();
  await expect(dialog(page)).toContainText('Create the activity “Moon keeper”');
  await steps.sign(page);
  await expect(dialog(page)).toContainText('Register an activity');
  await signAndFinish(page);

  const keeper = activity(page, 'Moon keeper');
  await expect(detail(keeper, 'Channel')).toHaveText('Not connected');
  await transact(page, /^Connect to Halley/);
  await expect(detail(keeper, 'Channel')).toHaveText(/, open$/, RELAYED);

  await page.getByRole('link', { name: 'Your score' }).click();
  await transact(page, 'Create your DID');
  await linkHalley(page);
  await check(page, 'Moon keeper');
  await expect(card(page, 'Score')).toContainText('7 of 7 points', RELAYED);
  const did_id = `did:orrery:${keplr.address}`;
  const done = await chain.client.queryContractSmart(activityManager, {
    activities_by_did_id: { did_id },
  });
  expect(done.activities).toMatchObject([{ name: 'Moon keeper', score: '7' }]);
});
