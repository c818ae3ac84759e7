import type { Page } from '@playwright/test';
import type { Route } from '../support/routes';
import type { Site } from '../support/site';
import { button, sign } from '../support/steps';

interface Scene extends Route {
  /** The file's name in docs/images. */
  image: string;
  /** A built-in account, if not Venus. */
  account?: string;
  height?: number;
  prepare?: (page: Page, site: Site) => Promise<unknown>;
}

async function reviewBorrowing(page: Page) {
  await page.getByLabel('Amount').fill('5000');
  await button(page, 'Review loan').click();
}

async function transfer(page: Page) {
  await page.getByLabel('Amount').fill('250');
  await button(page, 'Review transfer').click();
  await sign(page);
}

async function priceDeployment(page: Page) {
  await page.getByRole('checkbox', { name: 'Polls' }).check();
  await page.getByRole('checkbox', { name: 'Names' }).check();
  await page.getByRole('radio', { name: 'My account' }).check();
}

async function letTimePass(page: Page, site: Site) {
  const { devUrl } = await site.network();
  await page.request.post(`${devUrl}/dev/advance`, { data: { seconds: 12 * 86_400 } });
  await page.reload();
}

async function showOffer(page: Page) {
  await button(page, 'Show the offer').click();
  await page.getByRole('img', { name: 'QR code of the offer' }).waitFor();
}

const press = (name: string) => (page: Page) => button(page, name).click();

/** Those that change the world come last, so that the rest show it as it was seeded. */
export const SCENES: readonly Scene[] = [
  { image: 'overview', path: '/', shows: /^Red Bank debts$/, height: 960 },
  {
    image: 'review',
    path: '/lend/markets/uusd?action=borrow',
    prepare: reviewBorrowing,
    shows: /^Fee$/,
  },
  { image: 'settings', path: '/settings', shows: /^Endpoints$/ },
  { image: 'poll', path: '/polls/pluto', shows: /^Your vote$/, height: 620 },
  { image: 'token', path: '/tokens/{token}', shows: /^Available: / },
  { image: 'names', path: '/names', shows: /^neptune$/, height: 720 },
  { image: 'nft', path: '/nfts/{collection}/2', shows: /^Locked by$/ },
  { image: 'lend', path: '/lend', shows: /^Liquidation below/, height: 960 },
  { image: 'credit', path: '/credit/accounts/2', shows: /^ETH below$/, height: 960 },
  { image: 'vaults', path: '/vaults/index-vault', account: 'Mercury', shows: /^Tolerance$/ },
  { image: 'staking', path: '/stake', shows: /^Pending rewards$/ },
  { image: 'modules', path: '/interchain/modules/1', shows: /^Acknowledged/ },
  { image: 'attestations', path: '/interchain/attestations', shows: /^Accepted$/ },
  { image: 'reputation', path: '/reputation', shows: /^Not met$/, height: 880 },
  { image: 'notary', path: '/notary/assets/{asset}', shows: /^5,000,000 mPT$/ },
  {
    image: 'credentials',
    path: '/credentials',
    prepare: press('Get a supplier’s credential'),
    shows: /^kyb_level$/,
  },
  {
    image: 'mattr',
    path: '/credentials/mattr',
    prepare: showOffer,
    height: 1000,
    shows: /^Open the offer/,
  },
  { image: 'job', path: '/jobs/2', shows: /^Execute now$/, height: 720 },
  {
    image: 'smart-account',
    path: '/smart-accounts/{smartAccount}',
    account: 'Mercury',
    shows: /^Signed actions \(cw84\)$/,
  },
  { image: 'console', path: '/console/{glue}', shows: /^orrery:names /, height: 880 },
  { image: 'deploy', path: '/deploy', prepare: priceDeployment, shows: /^Still to pay/ },
  {
    image: 'transfer',
    path: '/transfer',
    prepare: transfer,
    shows: /^Acknowledged: done$/,
  },
  {
    image: 'vesting',
    path: '/vesting/{vesting}',
    account: 'Mercury',
    prepare: letTimePass,
    shows: /^Fully vested in 1\d days/,
    height: 1060,
  },
];
