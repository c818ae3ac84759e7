import { expect, type Locator, type Page } from '@playwright/test';
import { activityItems, button, card, walletButton } from '../steps';
import { keyOf, type Entries } from './restore';

interface Use {
  /** The page that reads it. `{account}` is the one that signed the stored action. */
  path: string;
  /** A button there that leads to it. */
  press?: RegExp;
  /** Waits for the stored value to take effect there. */
  shows: (page: Page, value) => Promise<void>;
}

const visible = (find: (page: Page, value) => Locator) => (page: Page, value) =>
  expect(find(page, value).first()).toBeVisible();

/** As a link, or in the words that say that this chain has no such contract. */
const listed = visible((page, [address]) => {
  const main = page.getByRole('main');
  return main.locator(`[href*="${address}"], [title="${address}"]`).or(main.getByText(address));
});

const savedNetwork = (page: Page) => expect(page.getByRole('banner')).toContainText('Kept network');

/** Every kind of stored value, and where it shows. */
export const USES: Record<string, Use> = {
  'selected-network': { path: '/settings', shows: savedNetwork },
  network: { path: '/settings', shows: savedNetwork },
  wallet: {
    path: '/settings',
    shows: (page) => expect(walletButton(page)).toContainText('Mercury'),
  },
  theme: {
    path: '/settings',
    shows: (page) => expect(page.locator('html')).toHaveAttribute('data-theme', 'dark'),
  },
  'time-zone': {
    path: '/settings',
    shows: (page) => expect(page.getByLabel('Time zone')).toHaveValue('Asia/Tokyo'),
  },
  overrides: {
    path: '/settings',
    shows: (page) =>
      expect(page.getByRole('list', { name: 'Endpoints' })).toContainText('/chains/'),
  },
  'set-aside': {
    path: '/settings',
    shows: (page) => expect(card(page, 'Storage')).toContainText('Set aside: your theme.'),
  },
  activity: {
    path: '/activity',
    shows: (page) =>
      expect(activityItems(page)).toContainText([
        /Send 7 ORR/,
        /Send 6 ORR.*Confirmed in block/,
        /Send 5 ORR/,
        /Send 4 ORR.*Refunded/,
      ]),
  },
  watched: { path: '/', shows: listed },
  dismissed: { path: '/', shows: visible((page) => button(page, /^Bring back 1 dismissed$/)) },
  checklist: { path: '/', shows: (page) => expect(button(page, 'Hide')).toBeHidden() },
  tokens: { path: '/tokens', shows: listed },
  collections: { path: '/nfts', shows: listed },
  sales: { path: '/nfts/mint', shows: listed },
  vestings: { path: '/vesting', shows: listed },
  controllers: { path: '/interchain/accounts', shows: listed },
  accounts: {
    path: '/smart-accounts/{account}',
    shows: visible((page) => button(page, 'Remove from my accounts')),
  },
  'signed-actions': {
    path: '/smart-accounts/{account}',
    shows: (page) => expect(card(page, 'Signed actions')).toContainText('3 ORR'),
  },
  'job-variables': {
    path: '/jobs/new',
    press: /^Something on the chain/,
    shows: visible((page) => button(page, 'Use kept')),
  },
  deployment: {
    path: '/deploy',
    shows: (page) => expect(page.getByLabel('Deployment name')).toHaveValue('kept'),
  },
  'notary-form': {
    path: '/notary/manage?show=rates',
    shows: (page) => expect(page.getByLabel('Native messages').first()).toBeChecked(),
  },
  vault: { path: '/credentials', shows: visible((page) => button(page, 'Unlock')) },
};

/** Opens each page that reads one of these kinds, and checks its kinds there. */
export async function visitEach(
  page: Page,
  entries: Entries,
  kinds: string[],
  check: (kind: string) => Promise<void>,
) {
  const account = keyOf(entries, 'signed-actions').split('/').at(-1);
  for (const path of new Set(kinds.map((kind) => USES[kind].path))) {
    await page.goto(path.replace('{account}', account));
    for (const kind of kinds.filter((one) => USES[one].path === path)) {
      if (USES[kind].press) await button(page, USES[kind].press).click();
      await check(kind);
    }
  }
}
