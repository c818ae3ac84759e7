import { expect, LOCAL_ONLY, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, dialog } = steps;

test(
  'a new account is told how to get coins, and gets them',
  LOCAL_ONLY,
  async ({ page, chain, keplr }) => {
    const [{ id }] = await chain.createPolls([{ question: 'New here?', options: ['Yes', 'No'] }]);
    const { address, mnemonic } = await chain.newAccount();
    keplr.mnemonic = mnemonic;
    await steps.openWithKeplr(page, `/polls/${id}`);
    await page.getByRole('radio', { name: 'Yes' }).check();
    await button(page, 'Review vote').click();
    await expect(dialog(page).getByRole('alert')).toContainText(/never held coins.*faucet/);

    await button(page, 'Get test coins').click();
    await steps.signAndFinish(page);
    expect(await chain.ballot(id, address)).toBe('Yes');
  },
);

test('funds any address and moves time, on a phone', LOCAL_ONLY, async ({ page, chain }) => {
  const { address } = await chain.newAccount();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/');
  await button(page, 'Menu').click();
  await button(page, 'Local tools').click();
  await page.getByLabel('Address').fill(address);
  await button(page, 'Get test coins').click();
  await expect(dialog(page)).toContainText('Test coins sent.');
  expect(await chain.balance(address)).toBe(1_000_000_000n);

  const shownTime = async () =>
    Date.parse(await dialog(page).locator('time').getAttribute('datetime'));
  const before = await chain.client.getBlock();
  const dayLater = Date.parse(before.header.time) + 86_400_000;
  await button(page, '+ 1 day').click();
  await expect.poll(shownTime).toBeGreaterThanOrEqual(dayLater);
  expect(await chain.client.getHeight()).toBeGreaterThanOrEqual(before.header.height + 86_400);
});

test(
  'a reset seeds a new world, with its own activity',
  LOCAL_ONLY,
  async ({ page, chain, keplr }) => {
    await steps.openWithKeplr(page);
    await steps.reviewSend(page, keplr.address, '1');
    await steps.signAndFinish(page);
    await steps.goTo(page, 'Activity');
    await expect(steps.activityItems(page)).toHaveCount(1);

    await button(page, 'Local tools').click();
    await button(page, 'Reset the network…').click();
    await button(page, 'Erase everything').click();
    await expect(page.getByText('Nothing yet')).toBeVisible();
    await steps.goTo(page, 'Polls');
    await expect(page.getByText('4 polls, newest first')).toBeVisible();
    expect(await chain.balance(keplr.address)).toBe(0n);
  },
);
