import { readFile } from 'node:fs/promises';
import { labelOf } from '@/lib/storage/labels';
import { fixtureSets, kindOf } from '@/lib/testing/stored-fixtures';
import { restoreDeviceKey } from './support/stored/device-key';
import { keyOf, notice, readStorage, restore, storedIn } from './support/stored/restore';
import { USES, visitEach } from './support/stored/uses';
import { expect, LOCAL_ONLY, test } from './support/fixtures';
import { expectAccessible } from './support/guards';
import * as steps from './support/steps';

const { activityItems, button, card } = steps;

const LATEST = fixtureSets().at(-1);
const DAMAGED = 'Some saved data is damaged.';
const NEWER = 'Some saved data is from a newer Orrery.';

const credentials = (page) => page.getByRole('list', { name: 'Your credentials' });
const kindsIn = (entries) => Object.keys(USES).filter((kind) => keyOf(entries, kind));

async function downloaded(page, name: string) {
  const download = page.waitForEvent('download');
  await button(page, name).click();
  return JSON.parse(await readFile(await (await download).path(), 'utf8')).entries;
}

// The fixtures are of a local network, and none of this depends on the kind of node.
for (const set of fixtureSets()) {
  test(`the browser storage of fixtures/${set} opens whole`, LOCAL_ONLY, async ({ page, site }) => {
    test.slow();
    const { localStorage: entries, passphrase, withDeviceKey } = await storedIn(set, site);
    expect(kindsIn(entries).sort()).toEqual([...new Set(Object.keys(entries).map(kindOf))].sort());
    await restore(page, entries);
    await visitEach(page, entries, kindsIn(entries), async (kind) => {
      await USES[kind].shows(page, JSON.parse(entries[keyOf(entries, kind)]).value);
      await expect(page.getByText(/^Some saved data is/)).toBeHidden();
    });
    await page.getByLabel('Passphrase').fill(passphrase);
    await button(page, 'Unlock').click();
    await expect(credentials(page)).toContainText('wallet_address');

    await restore(page, { ...entries, ...withDeviceKey.localStorage });
    await page.evaluate(restoreDeviceKey, withDeviceKey.indexedDB);
    await page.goto('/credentials');
    await expect(credentials(page)).toContainText('wallet_address');
  });
}

for (const [title, spoil] of [
  [DAMAGED, (text: string) => text.slice(0, -3)],
  [NEWER, (text: string) => text.replace('"version":1', '"version":2')],
] as const) {
  test(`“${title}” is said of every kind, and none is lost`, LOCAL_ONLY, async ({ page, site }) => {
    test.slow();
    const { localStorage: entries } = await storedIn(LATEST, site);
    // The others are found only by way of these, which are spoiled on their own.
    const ways = ['selected-network', 'network', 'wallet'];
    const others = kindsIn(entries).filter((kind) => !ways.includes(kind));

    for (const kinds of [others, ['network', 'wallet'], ['selected-network']]) {
      const spoiled = Object.entries(entries)
        .filter(([key]) => kinds.includes(kindOf(key)))
        .map(([key, text]) => [key, spoil(text)]);
      await restore(page, { ...entries, ...Object.fromEntries(spoiled) });
      await visitEach(page, entries, kinds, (kind) =>
        expect(notice(page, title)).toContainText(labelOf(keyOf(entries, kind))),
      );
      const after = await readStorage(page);
      const copies = Object.entries(after).filter(([key]) => kindOf(key) === 'set-aside');
      for (const [key, text] of spoiled) {
        const copy = copies.find(([name]) => name.endsWith(`/${key}`));
        expect(after[key] ?? JSON.parse(copy[1]).value.text, key).toBe(text);
      }
    }
  });
}

test(
  'a partly damaged list is used, downloaded and set aside',
  LOCAL_ONLY,
  async ({ page, site }) => {
    const { localStorage: entries } = await storedIn(LATEST, site);
    const key = keyOf(entries, 'tokens');
    const text = entries[key].replace('[', '[7,');
    await restore(page, { ...entries, [key]: text });
    await page.goto('/tokens');
    await USES.tokens.shows(page, JSON.parse(entries[key]).value);
    await expect(notice(page, DAMAGED)).toContainText('It holds your list of tokens.');
    await expectAccessible(page);
    expect(await downloaded(page, 'Download it')).toEqual({ [key]: text });

    await button(page, 'Set it aside').click();
    await expect(notice(page, DAMAGED)).toBeHidden();
    expect((await readStorage(page))[key]).toBe(entries[key]);
    await page.goto('/settings');
    const copy = card(page, 'Storage').getByRole('listitem').filter({ hasText: 'list of tokens' });
    await copy.getByRole('button', { name: 'Delete', exact: true }).click();
    await button(page, 'Delete for good').click();
    await expect(copy).toBeHidden();
    expect(await downloaded(page, 'Download')).toEqual({ 'orrery/theme': '{"version":2}' });
  },
);

test(
  'when storage is really full, clearing old activity saves the new',
  LOCAL_ONLY,
  async ({ page, chain, keplr }) => {
    const full = notice(page, 'This browser’s storage is full.');
    await steps.openWithKeplr(page);
    for (const amount of ['1', '2']) {
      await steps.reviewSend(page, keplr.address, amount);
      await steps.signAndFinish(page);
    }
    await page.evaluate(() => {
      for (const key of Object.keys(localStorage))
        if (key.startsWith('cosmos-kit')) localStorage.removeItem(key);
      for (let size = 2 ** 23, filler = ''; size >= 1; size /= 2) {
        try {
          localStorage.setItem('filler', filler + 'x'.repeat(size));
          filler += 'x'.repeat(size);
        } catch {
          // Too much. Half of it may fit.
        }
      }
    });
    // Keplr is connected and offered the chain afresh, for which its adapter wants to store things.
    keplr.suggested.length = 0;
    await page.reload();
    await button(page, 'Dark theme').click();
    await steps.reviewSend(page, keplr.address, '3');
    await steps.signAndFinish(page);
    await expect(full).toContainText('your theme and transactions in Activity');
    expect(await chain.sequence(keplr.address)).toBe(3);

    await steps.goTo(page, 'Credentials');
    await button(page, 'Get a supplier’s credential').click();
    await expect(page.getByText(/storage is full, so nothing was changed/)).toBeVisible();
    await expectAccessible(page);
    expect(Object.keys(await downloaded(page, 'Export to make room'))).toHaveLength(2);
    await button(page, 'Clear 2 transactions').click();
    await expect(full).toBeHidden();

    await page.goto('/activity');
    await expect(activityItems(page)).toHaveText([/Send 3 ORR.*Confirmed/]);
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  },
);

const block = (names: string[]) => {
  for (const name of names) {
    Object.defineProperty(window, name, {
      configurable: true,
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    });
  }
};

test('with storage blocked, it says so and still sends', LOCAL_ONLY, async ({ page, keplr }) => {
  const blocked = notice(page, 'This browser’s storage is blocked.');
  await page.addInitScript(block, ['localStorage', 'sessionStorage', 'indexedDB']);
  await page.goto('/');
  await expect(blocked).toBeVisible();
  await steps.connect(page);
  await steps.reviewSend(page, keplr.address, '1');
  await steps.signAndFinish(page);
  await steps.goTo(page, 'Activity');
  await expect(activityItems(page)).toHaveText([/Send 1 ORR.*Confirmed/]);
  await expect(blocked).toContainText('your choice of wallet and transactions in Activity');
  const saved = await downloaded(page, 'Download what is not saved');
  expect(Object.keys(saved).map(kindOf)).toEqual(['wallet', 'activity']);

  await steps.goTo(page, 'Credentials');
  await button(page, 'Get a supplier’s credential').click();
  await expect(page.getByText(/storage is blocked, so it cannot keep a key/)).toBeVisible();
});

test(
  'the vault’s key, blocked or newer, is named and left alone',
  LOCAL_ONLY,
  async ({ page, site }) => {
    const { localStorage: stored, withDeviceKey } = await storedIn(LATEST, site);
    const entries = { ...stored, ...withDeviceKey.localStorage };
    await restore(page, entries);
    await page.evaluate(restoreDeviceKey, { ...withDeviceKey.indexedDB, version: 99 });
    await page.goto('/credentials');
    await expect(notice(page, NEWER)).toContainText('your credentials and keys');

    await page.addInitScript(block, ['indexedDB']);
    await page.reload();
    await expect(notice(page, 'This browser’s storage is blocked.')).toBeVisible();
    expect(await readStorage(page)).toMatchObject(withDeviceKey.localStorage);
  },
);
