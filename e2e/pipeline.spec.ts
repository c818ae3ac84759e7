import { decodeTxRaw } from '@cosmjs/proto-signing';
import { faultyConnection } from './support/connection';
import { expect, LOCAL_ONLY, test } from './support/fixtures';
import * as steps from './support/steps';

const { activityItems, button, detail, dialog, expectConfirmed, sign } = steps;

let recipient: string;

test.beforeEach(async ({ page, chain, keplr }) => {
  recipient = (await chain.newAccount()).address;
  await steps.openWithKeplr(page);
  await steps.reviewSend(page, recipient, '1');
  expect(keplr.signed).toEqual([]);
});

test('a double click sends once', async ({ page, chain, keplr }) => {
  await button(page, 'Sign and send').evaluate((element: HTMLElement) => {
    element.click();
    element.click();
  });
  await expectConfirmed(page);
  expect(keplr.signed).toHaveLength(1);
  expect(await chain.balance(recipient)).toBe(1_000_000n);
});

test('two tabs take turns', async ({ page, context, chain, keplr }) => {
  const second = await context.newPage();
  await second.goto('/');
  await steps.reviewSend(second, recipient, '2');

  const approve = keplr.holdPrompt();
  await sign(page);
  await expect(dialog(page)).toContainText('Waiting for your wallet');
  await sign(second);
  await expect(dialog(second)).toContainText('Waiting for this account’s turn');
  approve();

  await expectConfirmed(page);
  await expectConfirmed(second);
  expect(await chain.balance(recipient)).toBe(3_000_000n);
  expect(await chain.sequence(keplr.address)).toBe(2);
});

test('a declined signature sends nothing, and can be tried again', async ({
  page,
  chain,
  keplr,
}) => {
  keplr.declines = true;
  await sign(page);
  await expect(dialog(page).getByRole('alert')).toContainText(/Nothing was sent.*declined/);

  keplr.declines = false;
  await button(page, 'Try again').click();
  await steps.signAndFinish(page);
  expect(await chain.sequence(keplr.address)).toBe(1);
});

test('a signature that comes after Cancel is thrown away', async ({ page, chain, keplr }) => {
  const approve = keplr.holdPrompt();
  await sign(page);
  await expect(dialog(page)).toContainText('Waiting for your wallet');
  await button(page, 'Cancel').click();
  approve();
  await expect.poll(() => keplr.signed).toHaveLength(1);

  await steps.reviewSend(page, recipient, '5');
  await steps.signAndFinish(page);
  expect(await chain.balance(recipient)).toBe(5_000_000n);
});

for (const ledger of [false, true]) {
  const mode = ledger ? 'amino' : 'direct';
  test(`sends the memo and fee that the wallet put in (${mode})`, async ({
    page,
    chain,
    keplr,
  }) => {
    Object.assign(keplr, { ledger, edits: { memo: 'added in the wallet', feeAmount: '90000' } });
    await sign(page);
    await expectConfirmed(page);

    await expect(detail(dialog(page), 'Memo')).toHaveText('added in the wallet');
    await expect(detail(dialog(page), 'Fee paid')).toHaveText('0.09 ORR');
    await expect(detail(dialog(page), 'Balance change')).toHaveText('−1 ORR');
    const [sent] = await chain.sentBy(keplr.address);
    expect(decodeTxRaw(sent.tx).body.memo).toBe('added in the wallet');
    expect(await chain.balance(keplr.address)).toBe(98_910_000n);
  });
}

test('a low fee is refused at once', async ({ page, chain, keplr }) => {
  keplr.edits = { feeAmount: '1' };
  await sign(page);
  await expect(dialog(page).getByRole('alert')).toContainText(/Refused by the node.*fee is lower/);
  await expect(dialog(page)).toContainText('no fee was paid');
  expect(await chain.balance(keplr.address)).toBe(100_000_000n);
});

test('running out of gas fails, and more gas is offered', async ({ page, chain, keplr }) => {
  await steps.signAndFinish(page);
  await steps.reviewSend(page, recipient, '1');
  await steps.signAndFinish(page);
  const [, { gasUsed }] = await chain.sentBy(keplr.address);

  keplr.edits = { gas: Number(gasUsed) - 3_000 };
  await steps.reviewSend(page, recipient, '1');
  await sign(page);
  await expect(dialog(page).getByRole('alert')).toContainText(/Failed in block.*ran out of gas/);
  await expect(dialog(page)).toContainText('the fee was paid');
  expect(await chain.balance(recipient)).toBe(2_000_000n);

  keplr.edits = {};
  await button(page, 'Try with more gas').click();
  await steps.signAndFinish(page);
  expect(await chain.balance(recipient)).toBe(3_000_000n);
  await steps.goTo(page, 'Activity');
  await expect(activityItems(page)).toHaveText([/Confirmed/, /Failed/, /Confirmed/, /Confirmed/]);
});

test('a lost reply is unknown, and settles after a reload and in another tab', async ({
  page,
  context,
  chain,
  keplr,
  guards,
}) => {
  const other = await context.newPage();
  await other.goto('/activity');
  await expect(other.getByText('Nothing yet')).toBeVisible();
  guards.expectFailedRequests();
  const connection = await faultyConnection(context, chain.config.rpc[0]);
  Object.assign(connection, { loses: 'reply', downAfterBroadcast: true });

  await sign(page);
  await expect(dialog(page)).toContainText(/Not confirmed yet.*Do not send it again/);
  await expect(button(page, 'Try again')).toBeHidden();
  await expect(activityItems(other)).toHaveText([/Send 1 ORR.*Unknown/]);
  await page.goto('/activity');
  await expect(activityItems(page)).toHaveText([/Send 1 ORR.*Unknown/]);

  connection.down = false;
  await expect(activityItems(page)).toHaveText([/Confirmed in block/]);
  await expect(activityItems(other)).toHaveText([/Confirmed in block/]);
  const [{ hash }] = await chain.sentBy(keplr.address);
  await expect(activityItems(page).getByTitle(hash)).toBeVisible();
  expect(connection.broadcasts).toBe(1);
});

test(
  'a lost request expires, and holds the next review until then',
  LOCAL_ONLY,
  async ({ page, context, chain, guards }) => {
    guards.expectFailedRequests();
    const connection = await faultyConnection(context, chain.config.rpc[0]);
    connection.loses = 'request';
    await sign(page);
    await expect(dialog(page)).toContainText('Not confirmed yet');
    await button(page, 'Close').click();
    await expect(page.getByLabel('Amount')).toHaveValue('');

    connection.loses = undefined;
    await steps.fillSend(page, recipient, '4');
    await button(page, 'Review').click();
    await expect(dialog(page)).toContainText('Waiting for an earlier transaction');
    await fetch(`${chain.config.rpc[0]}/dev/advance`, { method: 'POST', body: '{"seconds":3600}' });
    await steps.signAndFinish(page);

    await steps.goTo(page, 'Activity');
    await expect(activityItems(page)).toHaveText([/Confirmed/, /Expired.*safe to send again/]);
    expect(await chain.balance(recipient)).toBe(4_000_000n);
  },
);

test('says so when the browser cannot save the record', async ({ page, chain }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await steps.signAndFinish(page);
  await expect(page.getByText('This browser’s storage is full.')).toBeVisible();
  await steps.goTo(page, 'Activity');
  await expect(activityItems(page)).toHaveText([/Confirmed/]);
  expect(await chain.balance(recipient)).toBe(1_000_000n);
});
