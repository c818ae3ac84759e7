import { toBech32 } from '@cosmjs/encoding';
import { expect, test } from './support/fixtures';
import { expectAccessible } from './support/guards';
import * as steps from './support/steps';

const { button, chooseNetworkFile, dialog, goTo, switchTo } = steps;

const row = (page, name) =>
  page.getByRole('list', { name: 'Networks' }).getByRole('listitem').filter({ hasText: name });

test('imports, edits, exports and removes a network, whose activity is its own', async ({
  page,
  chain,
  keplr,
}) => {
  await steps.openWithKeplr(page);
  await steps.reviewSend(page, keplr.address, '1');
  await steps.signAndFinish(page);

  await goTo(page, 'Settings');
  const file = { ...(await steps.downloadNetworkFile(page)), name: 'A copy' };
  await chooseNetworkFile(page, Buffer.from(`\ufeff${JSON.stringify(file)}`, 'utf16le'));
  await expect(dialog(page)).toContainText(chain.config.rpc[0]);
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  await expect(row(page, 'A copy')).toBeHidden();

  await chooseNetworkFile(page, file);
  await button(page, 'Add and switch').click();
  await expect(row(page, 'A copy')).toContainText('In use');
  await goTo(page, 'Activity');
  await expect(page.getByText('Nothing yet')).toBeVisible();

  await goTo(page, 'Settings');
  await button(page, 'Edit the file').click();
  const editor = dialog(page).getByRole('textbox');
  await editor.fill(JSON.stringify({ ...file, version: 7 }));
  await button(page, 'Save').click();
  await expect(dialog(page).getByRole('alert')).toContainText('version: expected 1');
  await editor.fill(JSON.stringify({ ...file, name: 'Renamed' }));
  await button(page, 'Save').click();
  await expect(page.getByRole('banner')).toContainText('Renamed');
  await page.reload();
  expect(await steps.downloadNetworkFile(page)).toEqual({ ...file, name: 'Renamed' });

  await button(page, 'Remove').click();
  await button(page, 'Remove it and its addresses').click();
  await expect(row(page, 'this site’s own')).toContainText('In use');
  await goTo(page, 'Activity');
  await expect(steps.activityItems(page)).toHaveText([/Send 1 ORR.*Confirmed/]);
});

test('names each mistake in a file, and adds nothing', async ({ page, chain }) => {
  await page.goto('/settings');
  const alert = page.getByRole('main').getByRole('alert');

  await chooseNetworkFile(page, {
    version: 1,
    chains: [{ ...chain.config, gasPrice: 3, rpc: ['ftp://x'] }],
  });
  await expect(alert.getByRole('listitem')).toHaveText([
    /^chains\[0\]\.rpc\[0\]: /,
    /^chains\[0\]\.gasPrice: /,
  ]);
  await chooseNetworkFile(page, {
    version: 1,
    chains: [{ ...chain.config, rpc: ['https://rpc.example.org'] }],
  });
  await expect(alert).toContainText('chains[0].local: a local chain runs on this computer');
  await chooseNetworkFile(page, Buffer.alloc(3_000_000, ' '));
  await expect(alert).toContainText('over 1 MB');
  await expect(row(page, '')).toHaveCount(1);
});

test('loads a preset only when it is chosen, and asks none of its nodes without consent', async ({
  page,
}) => {
  const mentions = [];
  page.on('response', (response) => {
    if (response.request().resourceType() !== 'script') return;
    mentions.push(response.text().then((text) => text.includes('ujunox')));
  });
  await page.goto('/settings');
  await page.getByLabel('A public chain').selectOption('Juno testnet');
  expect(await Promise.all(mentions)).not.toContain(true);

  await page
    .getByRole('region', { name: 'Add a network' })
    .getByRole('button', { name: 'Add' })
    .click();
  await expect(steps.detail(dialog(page), 'Chain id')).toHaveText('uni-7');
  await expect(steps.detail(dialog(page), 'Gas price')).toHaveText(/ujunox$/);
  expect(await Promise.all(mentions)).toContain(true);
});

test('adds an endpoint, and never uses one of another chain', async ({ page, chain, guards }) => {
  const [url] = chain.config.rpc;
  const own = url.replace('127.0.0.1', 'localhost');
  guards.allowHost(own);
  const endpoints = page.getByRole('list', { name: 'Endpoints' }).getByRole('listitem');
  const field = page.getByLabel('Your own RPC endpoint');

  await page.goto('/settings');
  await field.fill(` ${own}/ `);
  await field.press('Enter');
  await expect(endpoints).toHaveText([
    new RegExp(`^${own}Block \\d`),
    new RegExp(`^${url}Block \\d`),
  ]);
  const asked = page.waitForRequest((request) => request.url().startsWith(own));
  await page.goto('/polls');
  await asked;

  await switchTo(page, 'Mislabelled', { ...chain.config, chainId: 'other-1' });
  await expect(endpoints).toContainText([`Not used: serves ${chain.config.chainId}`]);
  await field.fill(own);
  await field.press('Enter');
  await expect(field).toHaveAccessibleDescription(
    `This node serves ${chain.config.chainId}, not other-1.`,
  );
  await goTo(page, 'Polls');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('serves another chain');
});

test('names a contract address that is wrong, on its page', async ({ page, chain }) => {
  const foreign = toBech32('osmo', new Uint8Array(32));
  const vacant = toBech32(chain.config.bech32Prefix, new Uint8Array(32));
  const main = page.getByRole('main');

  await switchTo(page, 'Wrong prefix', { ...chain.config, contracts: { polls: foreign } });
  await goTo(page, 'Polls');
  await expect(main.getByRole('alert')).toContainText(`The polls address, ${foreign}, is not on`);

  for (const [address, text] of [
    [vacant, `${vacant}, has no contract behind it`],
    ['', 'has no polls contract'],
    [chain.config.contracts.polls.toUpperCase(), 'newest first'],
  ]) {
    await goTo(page, 'Settings');
    await page.getByRole('textbox', { name: 'polls', exact: true }).fill(address);
    await button(page, 'Save addresses').click();
    await goTo(page, 'Polls');
    await expect(main).toContainText(text);
  }
});

test('a shared link names its chain, and does not switch to it', async ({ page, chain, site }) => {
  await switchTo(page, 'Mine', chain.config);
  await page.goto('/polls/pluto');
  await button(page, 'Copy link').click();
  await expect(button(page, 'Link copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${site.url}/polls/pluto?chain=${chain.config.chainId}`,
  );

  await page.goto('/polls/pluto?chain=osmosis-1');
  await expect(page.getByRole('main')).toContainText('This link is for the chain “osmosis-1”');
  await expect(page.getByRole('banner')).toContainText('Mine');
});

test('says so when the chosen network can no longer be read', async ({ page, chain }) => {
  await switchTo(page, 'Mine', chain.config);
  await page.evaluate(() => localStorage.setItem('orrery/network/file:Mine', '{"version":2}'));
  await page.reload();
  await expect(page.getByRole('main')).toContainText(
    'Your saved network settings could not be used.',
  );
  await expect(row(page, 'cannot be read')).toBeVisible();
});

test('shows times in the chosen zone', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('time')).toHaveText(/ UTC$/);
  await goTo(page, 'Settings');
  await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
  await page.goto('/');
  await expect(page.locator('time')).toHaveText(/ GMT\+9$/);
});
