import { expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { readNetworkFile } from '@/config/read-network';
import { expectAccessible } from './guards';

export const dialog = (page: Page) => page.getByRole('dialog');

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export const card = (page: Page, title: string | RegExp) =>
  page.getByRole('region', { name: title, exact: true });

export const walletButton = (page: Page) => button(page, /^Wallet:/);

/** The value beside a label in a list of details. */
export const detail = (scope, label: string) => scope.locator(`dt:text-is("${label}") + dd`);

/** `name` is an extension or a built-in account. */
export async function chooseWallet(page: Page, name: string) {
  await button(page, 'Connect wallet').click();
  await button(page, new RegExp(`^${name}`)).click();
}

export async function connect(page: Page, name = 'Keplr') {
  await chooseWallet(page, name);
  await expect(walletButton(page)).toBeVisible();
  await expect(dialog(page)).toBeHidden();
}

export async function openWithKeplr(page: Page, path = '/') {
  await page.goto(path);
  await connect(page);
}

export async function fillSend(page: Page, recipient: string, amount: string) {
  await page.getByLabel('Recipient').fill(recipient);
  await page.getByLabel('Amount').fill(amount);
}

export async function reviewSend(page: Page, recipient: string, amount: string) {
  await fillSend(page, recipient, amount);
  await button(page, 'Review').click();
  await expect(detail(dialog(page), 'Fee')).toBeVisible();
}

export const sign = (page: Page) => button(page, 'Sign and send').click();

export async function expectConfirmed(page: Page) {
  await expect(dialog(page).getByText(/^Confirmed in block/)).toBeVisible();
}

/** Signs the open review, waits for the chain to confirm it, and closes the dialog. */
export async function signAndFinish(page: Page) {
  await expect(button(page, 'Sign and send')).toBeEnabled();
  await expectAccessible(page);
  await sign(page);
  await expectConfirmed(page);
  await button(page, 'Done').click();
}

/** Presses a button that opens a review, and sees it through. */
export async function transact(page: Page, name: string | RegExp) {
  await button(page, name).click();
  await signAndFinish(page);
}

export async function goTo(page: Page, name: string) {
  const link = page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });
  const path = await link.getAttribute('href');
  await link.click();
  await page.waitForURL((url) => url.pathname === path);
}

export const activityItems = (page: Page) =>
  page.getByRole('list', { name: 'Transactions' }).getByRole('listitem');

export async function chooseNetworkFile(page: Page, contents: Buffer | object) {
  const buffer = Buffer.isBuffer(contents) ? contents : Buffer.from(JSON.stringify(contents));
  await page
    .getByLabel('A network file')
    .setInputFiles({ name: 'network.json', mimeType: 'application/json', buffer });
}

/** Imports a network of one chain in Settings, and switches to it. */
export async function switchTo(page: Page, name: string, chain: object) {
  await page.goto('/settings');
  await chooseNetworkFile(page, { version: 1, id: name, name, chains: [chain] });
  await button(page, 'Add and switch').click();
  await expect(page.getByRole('banner')).toContainText(name);
}

export async function downloadNetworkFile(page: Page) {
  const download = page.waitForEvent('download');
  await button(page, 'Download the network file').click();
  return readNetworkFile(await readFile(await (await download).path()));
}

export async function fillPoll(page: Page, id: string, options = ['Yes', 'No']) {
  await page.getByLabel('Question').fill(`About ${id}?`);
  for (const [index, option] of options.entries()) {
    await page.getByRole('textbox', { name: `Option ${index + 1}` }).fill(option);
  }
  await page.getByLabel('Link name').fill(id);
}

export async function vote(page: Page, option: string) {
  await page.getByRole('radio', { name: option }).check();
  await button(page, 'Review vote').click();
  await signAndFinish(page);
}
