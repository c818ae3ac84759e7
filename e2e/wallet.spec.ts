import { expect, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, chooseWallet, dialog, openWithKeplr, walletButton } = steps;

for (const label of ['Keplr', 'Leap', 'Cosmostation']) {
  test(`says that ${label} is not installed`, async ({ page }) => {
    await page.goto('/');
    await chooseWallet(page, label);
    await expect(dialog(page).getByRole('alert')).toContainText(`${label} is not installed`);
  });
}

test('recovers from a locked wallet and a refusal', async ({ page, chain, keplr }) => {
  await page.goto('/');
  keplr.locked = true;
  await chooseWallet(page, 'Keplr');
  await expect(dialog(page).getByRole('alert')).toContainText('The wallet is locked.');

  Object.assign(keplr, { locked: false, declines: true });
  await button(page, /^Keplr/).click();
  await expect(dialog(page).getByRole('alert')).toContainText('declined in the wallet');

  keplr.declines = false;
  await button(page, /^Keplr/).click();
  await expect(walletButton(page)).toContainText('Test account');
  expect(keplr.suggested).toMatchObject([
    {
      chainId: chain.config.chainId,
      rpc: chain.config.rpc[0],
      rest: chain.config.rest[0],
      bip44: { coinType: 118 },
      feeCurrencies: [
        { coinMinimalDenom: chain.denom, coinDecimals: 6, gasPriceStep: { low: 0.025 } },
      ],
    },
  ]);
});

test('stays connected over a reload, until disconnected', async ({ page, keplr }) => {
  await openWithKeplr(page);
  await page.reload();
  await walletButton(page).click();
  await expect(dialog(page)).toContainText(keplr.address);

  await button(page, 'Disconnect').click();
  await expect(button(page, 'Connect wallet')).toBeVisible();
  await page.reload();
  await expect(button(page, 'Connect wallet')).toBeVisible();
});

test('follows a switch of account, and drops the open review', async ({ page, chain, keplr }) => {
  const other = await chain.newAccount({ [chain.denom]: 7_000_000n });
  await openWithKeplr(page);
  await steps.reviewSend(page, other.address, '50');

  await keplr.switchAccount(page, other.mnemonic, 'Savings');
  await expect(dialog(page)).toBeHidden();
  await expect(walletButton(page)).toContainText('Savings');
  await expect(page.getByLabel('Amount')).toHaveAccessibleDescription('Available: 7 ORR');

  await steps.reviewSend(page, keplr.address, '2');
  await steps.signAndFinish(page);
  expect(await chain.balance(keplr.address)).toBe(102_000_000n);
});

test('notices a switch that came with no event', async ({ page, chain, keplr }) => {
  const other = await chain.fundedAccount();
  await openWithKeplr(page);
  await steps.reviewSend(page, other.address, '1');

  Object.assign(keplr, { mnemonic: other.mnemonic, name: 'Savings' });
  await steps.sign(page);
  await expect(dialog(page).getByRole('alert')).toContainText('changed to another account');
  expect(keplr.signed).toEqual([]);

  await page.reload();
  await expect(walletButton(page)).toContainText('Savings');
});

test('says so when the wallet is locked on a later visit', async ({ page, keplr }) => {
  await openWithKeplr(page);
  keplr.locked = true;
  await page.reload();
  await expect(page.getByRole('main')).toContainText('The wallet is locked.');
  await expect(button(page, 'Connect wallet')).toBeVisible();
});

test('clears a saved session for a wallet that it does not know', async ({ page, keplr }) => {
  await page.goto('/');
  await page.evaluate(() => {
    localStorage.setItem('orrery/wallet', '{"version":1,"value":{"kind":"extension","id":"gone"}}');
    localStorage.setItem('cosmos-kit@2:core//current-wallet', 'gone-extension');
  });
  await page.reload();
  await expect(button(page, 'Connect wallet')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('orrery/wallet'))).toBeNull();

  await steps.connect(page);
  await expect(walletButton(page)).toContainText(keplr.name);
  expect(await page.evaluate(() => Object.keys(localStorage))).not.toContain(
    'cosmos-kit@2:core//current-wallet',
  );
});
