import { expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { faultyConnection } from '../connection';
import { blockedAddress, expectPath, send } from '../ibc';
import * as steps from '../steps';
import { noteDeviceKey } from './device-key';

const { button, card, dialog } = steps;

const PASSPHRASE = 'three moons of Saturn';

/** The pages from which a contract that the network does not list is put on a list. */
const LISTS = {
  tokens: ['/tokens', 'token'],
  collections: ['/nfts', 'collection'],
  sales: ['/nfts/mint', 'minter'],
  vestings: ['/vesting', 'vesting'],
  accounts: ['/smart-accounts', 'smartAccount'],
};

async function chooseSettings(page: Page, network) {
  const [home, ...others] = network.chains;
  const listed = Object.values(LISTS).map(([, key]) => key);
  const unlisted = Object.entries(home.contracts).filter(([key]) => !listed.includes(key));
  const chains = [{ ...home, contracts: Object.fromEntries(unlisted) }, ...others];
  await steps.chooseNetworkFile(page, { ...network, id: 'kept', name: 'Kept network', chains });
  await button(page, 'Add and switch').click();
  await expect(page.getByRole('banner')).toContainText('Kept network');
  await page.getByLabel('Your own RPC endpoint').fill(`${home.rpc[0]}/chains/${home.chainId}`);
  await page.keyboard.press('Enter');
  await expect(button(page, 'Drop my endpoints and addresses')).toBeVisible();
  await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
  // So that a value is set aside.
  await page.evaluate(() => localStorage.setItem('orrery/theme', '{"version":2}'));
  await button(page, 'Dark theme').click();
  await steps.connect(page, 'Mercury');
}

async function useFeatures(page: Page, { contracts }) {
  for (const [list, [path, key]] of Object.entries(LISTS)) {
    await page.goto(`${path}/${contracts[key]}`);
    await button(page, `Add to my ${list}`).click();
  }
  await card(page, 'Act').getByLabel('Recipient').fill(contracts.polls);
  await card(page, 'Act').getByLabel('Amount').fill('3');
  await button(page, 'Add to the list').click();
  await button(page, 'Review and sign').click();
  await button(page, 'Sign action').click();
  await button(page, 'Done').click();

  await page.goto('/interchain/accounts');
  await button(page, 'Review account').click();
  const title = dialog(page).getByRole('heading', { level: 3 });
  if ((await title.innerText()).startsWith('Upload')) await steps.sign(page);
  await expect(title).toHaveText('Create an interchain account');
  await steps.signAndFinish(page);

  await page.goto('/jobs/new');
  await button(page, /^Something on the chain/).click();
  await page.getByLabel('Variable name', { exact: true }).fill('kept');
  await button(page, 'Save in this browser').click();

  await page.goto('/deploy');
  await page.getByLabel('Deployment name').fill('kept');
  await page.goto('/notary/manage?show=rates');
  await page.getByLabel('Native messages').first().check();
  await page.goto(`/watch/${contracts.polls}`);
  await button(page, 'Keep on Home').click();
}

/** Leaves one that is refunded, one in flight, one confirmed and one unknown. */
async function transact({ page, remote, relayer }, { rpc, contracts }) {
  await page.goto('/transfer');
  await page.getByLabel('Amount').fill('4');
  await page.getByLabel('Recipient').fill(blockedAddress(remote));
  await send(page, 'Review transfer');
  await expect(dialog(page)).toContainText('Refunded: done');
  await expect
    .poll(() => page.evaluate(() => Object.values(localStorage).join()))
    .toContain('"outcome":"refunded"');

  await relayer.pause();
  await page.goto('/transfer');
  await page.getByLabel('Amount').fill('5');
  await send(page, 'Review transfer');
  await expectPath(dialog(page), 'Sent');

  await page.goto('/');
  await button(page, 'Dismiss').first().click();
  await button(page, 'Hide').click();
  await steps.reviewSend(page, contracts.smartAccount, '6');
  await steps.signAndFinish(page);

  await steps.reviewSend(page, contracts.smartAccount, '7');
  (await faultyConnection(page.context(), rpc[0])).loses = 'request';
  await steps.sign(page);
  await expect(dialog(page)).toContainText('Not confirmed yet');
}

/** The vault is noted twice: under the device's key, and then under a passphrase. */
async function keepCredential(page: Page) {
  await page.addInitScript(noteDeviceKey);
  await page.goto('/credentials');
  await button(page, 'Get a supplier’s credential').click();
  await expect(page.getByRole('list', { name: 'Your credentials' })).toContainText('Valid');
  const withDeviceKey = await page.evaluate(() => ({
    localStorage: { 'orrery/vault/lock': localStorage.getItem('orrery/vault/lock') },
    indexedDB: window.deviceKey,
  }));
  await page.getByText('Add a passphrase', { exact: true }).click();
  await page.getByLabel('New passphrase').fill(PASSPHRASE);
  await page.getByLabel('The same again').fill(PASSPHRASE);
  await button(page, 'Set the passphrase').click();
  await expect(button(page, 'Lock now')).toBeVisible();
  return { passphrase: PASSPHRASE, withDeviceKey };
}

/** Uses the app until it has stored a value of every kind. */
export async function recordBrowser({ page, site, remote, relayer }) {
  const network = await site.network();
  await page.goto('/settings');
  const download = page.waitForEvent('download');
  await button(page, 'Download the network file').click();
  const networkFile = await readFile(await (await download).path());

  await chooseSettings(page, network);
  await useFeatures(page, network.chains[0]);
  const vault = await keepCredential(page);
  await transact({ page, remote, relayer }, network.chains[0]);

  const entries = await page.evaluate(() => Object.entries(localStorage));
  const ours = entries.filter(([key]) => key.startsWith('orrery/')).sort();
  return {
    'network.json': networkFile,
    'browser.json': { localStorage: Object.fromEntries(ours), ...vault },
  };
}
