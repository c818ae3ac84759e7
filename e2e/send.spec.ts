import { toBech32 } from '@cosmjs/encoding';
import { decodeTxRaw } from '@cosmjs/proto-signing';
import { expect, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, detail, dialog, openWithKeplr, reviewSend, signAndFinish } = steps;

test('sends coins, and the review was right', async ({ page, chain, keplr }) => {
  const { address: recipient } = await chain.newAccount();
  keplr.ledger = true;
  await openWithKeplr(page);
  await page.getByLabel('Memo').fill('<rent> & more');
  await reviewSend(page, ` ${recipient.toUpperCase()} `, '1,5');

  await expect(detail(dialog(page), 'To')).toContainText(recipient);
  await expect(detail(dialog(page), 'Balance change')).toHaveText('−1.5 ORR');
  await expect(dialog(page)).toContainText('You have not sent to this address');
  const fee = await detail(dialog(page), 'Fee').innerText();
  await signAndFinish(page);

  const feeUnits = BigInt(fee.replace(/^0\.| ORR$/g, '').padEnd(6, '0'));
  expect(await chain.balance(recipient)).toBe(1_500_000n);
  expect(await chain.balance(keplr.address)).toBe(98_500_000n - feeUnits);
  const [sent] = await chain.sentBy(keplr.address);
  expect(decodeTxRaw(sent.tx).body.memo).toBe('<rent> & more');
  await expect(page.getByRole('region', { name: 'Balances' })).toContainText('98.49');
  await expect(page.getByLabel('Amount')).toHaveValue('');

  await reviewSend(page, recipient, '1');
  await expect(dialog(page)).not.toContainText('You have not sent to this address');
});

test('MAX leaves exactly the fee', async ({ page, chain, keplr }) => {
  const { address: recipient } = await chain.newAccount();
  await openWithKeplr(page);
  for (const [amount, cause] of [
    ['100', /not enough coins for this and its fee/],
    ['99.9999', /With its fee this needs 100\.00/],
  ]) {
    await steps.fillSend(page, recipient, amount);
    await button(page, 'Review').click();
    await expect(dialog(page).getByRole('alert')).toContainText(cause);
    await button(page, 'Cancel').click();
  }

  await button(page, 'MAX').click();
  await expect(page.getByLabel('Amount')).toHaveValue(/^99\.99\d+$/);
  await button(page, 'Review').click();
  await signAndFinish(page);

  expect(await chain.balance(keplr.address)).toBe(0n);
  expect(await chain.balance(recipient)).toBeGreaterThan(99_990_000n);
  await expect(page.getByText('No coins yet')).toBeVisible();
});

test('sends 10^21 base units and more of an 18-decimal asset', async ({ page, chain, keplr }) => {
  const units = 1_000_500_000_000_000_000_001n;
  const sender = await chain.newAccount({ [chain.denom]: 1_000_000n, aeth: units + 7n });
  const { address: recipient } = await chain.newAccount();
  keplr.mnemonic = sender.mnemonic;
  await openWithKeplr(page);

  await page.getByLabel('Asset').selectOption({ label: 'ETH' });
  await reviewSend(page, recipient, '1 000.500000000000000001');
  await expect(detail(dialog(page), 'Balance change')).toHaveText('−1,000.500000000000000001 ETH');
  await signAndFinish(page);
  expect(await chain.balance(recipient, 'aeth')).toBe(units);

  await button(page, 'MAX').click();
  await expect(page.getByLabel('Amount')).toHaveValue('0.000000000000000007');
});

test('names what is wrong with a field, and asks about 1,000', async ({ page, chain, keplr }) => {
  await openWithKeplr(page);
  const recipient = page.getByLabel('Recipient');
  const amount = page.getByLabel('Amount');

  await recipient.fill(toBech32('osmo', new Uint8Array(20)));
  await expect(recipient).toHaveAccessibleDescription(/for another chain \(osmo\)/);
  await recipient.fill(keplr.address.slice(0, -1));
  await expect(recipient).toHaveAccessibleDescription(/has a mistake/);
  await recipient.fill(chain.config.contracts.polls);

  await amount.fill('101');
  await expect(amount).toHaveAccessibleDescription('That is more than the 100 ORR available.');
  await amount.fill('1,000');
  await expect(button(page, 'Review')).toBeDisabled();
  await expect(button(page, '1000 ORR')).toBeVisible();
  await button(page, '1 ORR').click();
  await expect(amount).toHaveValue('1');

  await button(page, 'Review').click();
  await expect(dialog(page)).toContainText('This looks like a contract’s address');
});
