import type { Page } from '@playwright/test';
import { fixtureJson, kindOf } from '@/lib/testing/stored-fixtures';
import type { Site } from '../site';

export type Entries = Record<string, string>;

/** A set's browser storage, pointed at this site's chain and contracts in place of its own. */
export async function storedIn(set: string, site: Site) {
  const [then, now] = [fixtureJson(set, 'network.json'), await site.network()];
  // The app would take a chain that is lower than the blocks in Activity for a node that lags.
  await fetch(`${now.devUrl}/dev/advance`, { method: 'POST', body: '{"seconds":3600}' });
  let text = JSON.stringify(fixtureJson(set, 'browser.json')).replaceAll(then.devUrl, now.devUrl);
  for (const [key, address] of Object.entries(then.chains[0].contracts)) {
    text = text.replaceAll(address, now.chains[0].contracts[key] ?? address);
  }
  return JSON.parse(text);
}

/** Replaces all that the site has stored, from a page where the app is not running. */
export async function restore(page: Page, entries: Entries) {
  await page.goto('/network.json');
  await page.evaluate((given) => {
    localStorage.clear();
    for (const [key, text] of Object.entries(given)) localStorage.setItem(key, text);
  }, entries);
}

export const readStorage = (page: Page): Promise<Entries> =>
  page.evaluate(() => ({ ...localStorage }));

export const keyOf = (entries: Entries, kind: string) =>
  Object.keys(entries).find((key) => kindOf(key) === kind);

export const notice = (page: Page, title: string) =>
  page.getByRole('status').filter({ has: page.getByText(title, { exact: true }) });
