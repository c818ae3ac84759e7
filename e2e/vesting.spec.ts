import { expect, LOCAL_ONLY, test } from './support/fixtures';
import { addByAddress, cards } from './support/nfts';
import * as steps from './support/steps';

const { button, card, detail, dialog, signAndFinish, transact } = steps;

const DAY_MS = 86_400_000;

const batchCard = (page, id: number) => page.getByRole('article', { name: `Batch ${id}` });
const batchOf = (chain, contract: string, id: number) =>
  chain.client.queryContractSmart(contract, { batch: { id } });

/** Leaves the page on the new contract, and gives its address. */
async function createFor(page, recipient: string) {
  await steps.openWithKeplr(page, '/vesting/new');
  await page.getByLabel('Recipient').fill(recipient);
  await button(page, 'Review contract').click();
  await expect(detail(dialog(page), 'For')).toContainText(recipient);
  await signAndFinish(page);
  await expect(page.getByText('No batches yet')).toBeVisible();
  return new URL(page.url()).pathname.replace('/vesting/', '');
}

async function fillBatch(page, amount: string, lockup: string, period: string, release: string) {
  await page.getByLabel('Amount', { exact: true }).fill(amount);
  await page.getByLabel('Lock-up', { exact: true }).fill(lockup);
  await page.getByLabel('Period', { exact: true }).fill(period);
  await page.getByLabel('Release each period').fill(release);
}

/** With no end, which another test's move of time could pass. */
async function offerToRecipient(page) {
  await page.getByLabel('Ends', { exact: true }).selectOption('never');
  await transact(page, 'Review handover');
  await expect(button(page, 'Withdraw the offer')).toBeVisible();
}

test('a grant is drawn, funded and handed to its recipient', async ({ page, chain, keplr }) => {
  const friend = await chain.newAccount({ [chain.denom]: 1_000_000n });
  const contract = await createFor(page, friend.address);
  const form = card(page, 'Add a batch');

  // Long enough that no other test's move of time reaches a release.
  await fillBatch(page, '10', '30000', '30', '101');
  await expect(button(page, 'Review batch')).toHaveAccessibleDescription(/more than 100%/);
  await page.getByLabel('Period unit').selectOption('seconds');
  await page.getByLabel('Release each period').fill('0.00001');
  await expect(form.getByRole('img', { name: /over 10,000,000 periods/ })).toBeVisible();
  await page.getByLabel('Period unit').selectOption('days');
  await expect(button(page, 'Review batch')).toHaveAccessibleDescription(/within 100 years/);
  await page.getByLabel('Release each period').fill('30');
  await expect(detail(form, 'Vests over')).toHaveText('4 periods of 30 days');
  await transact(page, 'Review batch');
  expect(await batchOf(chain, contract, 1)).toMatchObject({
    amount: '10000000',
    release_unit: 30 * 86_400,
    release_amount: { percentage: '0.3' },
  });
  await expect(button(page, 'Claim from batch 1')).toHaveAccessibleDescription(/^Nothing is due/);

  await offerToRecipient(page);
  await transact(page, 'Withdraw the offer');
  await offerToRecipient(page);

  // The friend has only the chain to find it by.
  await button(page, 'Remove from my vestings').click();
  await keplr.switchAccount(page, friend.mnemonic, 'Friend');
  await steps.goTo(page, 'Vesting');
  const row = cards(page, 'Vesting contracts').filter({ hasText: 'Offered to you' });
  await expect(row).toContainText('Pays you');
  await row.getByRole('link').click();
  await transact(page, 'Accept ownership');
  await expect(page.getByText('You own it')).toBeVisible();
  expect(await chain.client.queryContractSmart(contract, { owner: {} })).toEqual({
    owner: friend.address,
  });
});

/** Past a schedule's end, so that no later move of time changes what is due. */
async function passSixDays(chain) {
  const body = JSON.stringify({ seconds: 6 * 86_400 });
  await fetch(`${chain.config.rpc[0]}/dev/advance`, { method: 'POST', body });
}

test(
  'a period, all up to a time, and then the rest are claimed',
  LOCAL_ONLY,
  async ({ page, chain, keplr }) => {
    const { address: friend } = await chain.newAccount();
    const contract = await chain.instantiate('vesting', {
      recipient: { address: friend },
      denom: chain.denom,
      is_multi_batch_enabled: false,
      owner: keplr.address,
    });
    await steps.openWithKeplr(page, `/vesting/${contract}`);
    await button(page, 'A fixed amount').click();
    await fillBatch(page, '10', '1', '1', '3');
    await transact(page, 'Review batch');
    await expect(card(page, 'Add a batch')).toContainText('takes only one batch');
    await passSixDays(chain);
    await expect(detail(batchCard(page, 1), 'Claimable')).toHaveText('10 ORR');

    const claimed = detail(batchCard(page, 1), 'Claimed');
    await page.getByLabel('Periods to claim').fill('1');
    await button(page, 'Claim from batch 1').click();
    await expect(detail(dialog(page), 'Goes to')).toContainText(friend);
    await signAndFinish(page);
    await expect(claimed).toHaveText('3 ORR');

    // The page learns the chain's time apart from the batches.
    await expect(batchCard(page, 1).getByText('Fully vested', { exact: true })).toBeVisible();
    const second = (await batchOf(chain, contract, 1)).lockup_end * 1000 + 2 * DAY_MS;
    await button(page, 'Up to a time').click();
    await page.getByLabel(/^Date and time/).fill(new Date(second).toISOString().slice(0, 16));
    await transact(page, 'Review claim');
    await expect(claimed).toHaveText('6 ORR');

    await transact(page, 'Claim from batch 1');
    await expect(batchCard(page, 1)).toContainText('Paid in full');
    expect(await chain.balance(friend)).toBe(10_000_000n);
    expect(await chain.balance(contract)).toBe(0n);
  },
);

test(
  'an original is added by its address, and sent milliseconds',
  LOCAL_ONLY,
  async ({ page, chain, keplr }) => {
    const { address: friend } = await chain.newAccount();
    const original = await chain.instantiate('vesting_original', {
      config: { recipient: { address: friend }, denom: chain.denom },
      owner: keplr.address,
      version: '3.0.4-b.2',
      ticks_per_second: 1000,
      renamed: true,
    });
    await steps.openWithKeplr(page, '/vesting');
    await addByAddress(page, 'vesting contract', original);
    // It moves to the top once it is known to be this account's.
    await expect(page.getByText('Yours come first.')).toBeVisible();
    await page.locator(`a[href="/vesting/${original}"]`).click();
    await expect(detail(page, 'Counts in')).toHaveText('milliseconds');
    await fillBatch(page, '2', '', '1', '50');
    await button(page, 'Review batch').click();
    await expect(detail(dialog(page), 'Period')).toHaveText('1 day');
    await signAndFinish(page);
    expect(await batchOf(chain, original, 1)).toMatchObject({ release_duration: DAY_MS });

    await passSixDays(chain);
    await expect(detail(card(page, 'All batches'), 'Claimable')).toHaveText('2 ORR');
    await transact(page, 'Review claim');
    expect(await chain.balance(friend)).toBe(2_000_000n);
  },
);
