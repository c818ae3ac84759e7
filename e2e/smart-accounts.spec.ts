import { readFile } from 'node:fs/promises';
import { Extension } from './support/extension';
import { expect, test } from './support/fixtures';
import { expectAccessible } from './support/guards';
import * as steps from './support/steps';

const { button, card, detail, dialog, signAndFinish, transact } = steps;

async function addPayment(page, recipient: string, amount: string) {
  const composer = card(page, 'Act');
  await composer.getByLabel('Recipient').fill(recipient);
  await composer.getByLabel('Amount').fill(amount);
  await button(page, 'Add to the list').click();
}

/** Leaves the dialog open on the signed action. */
async function signPayment(page, recipient: string, amount: string) {
  await addPayment(page, recipient, amount);
  await page.getByLabel('Expires').selectOption({ label: 'In a year' });
  await button(page, 'Review and sign').click();
  await expect(detail(dialog(page), 'Leaves the account')).toContainText(`${amount} `);
  await expect(detail(dialog(page), 'To')).toContainText(recipient);
  await expectAccessible(page);
  await button(page, 'Sign action').click();
  await expect(page.getByText('Signed. Nothing has been sent.')).toBeVisible();
}

async function downloadAction(page) {
  const download = page.waitForEvent('download');
  await dialog(page).getByRole('button', { name: 'Download file' }).click();
  return readFile(await (await download).path(), 'utf8');
}

const chooseFile = (page, text: string) =>
  page.getByLabel('Drop or choose a file').setInputFiles({
    name: 'action.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  });

test('a signed action that a second wallet submits works once and only once', async ({
  page,
  context,
  chain,
  keplr,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const payer = await chain.newAccount({ [chain.denom]: 1_000_000n });
  const { address: friend } = await chain.newAccount();

  await steps.openWithKeplr(page, '/smart-accounts/new');
  await transact(page, 'Review account');
  await expect(page.getByText('It holds no coins yet.')).toBeVisible();
  const account = new URL(page.url()).pathname.replace('/smart-accounts/', '');
  await card(page, 'Fund it').getByLabel('Amount').fill('10');
  await transact(page, 'Review funding');
  await expect(card(page, 'Balances')).toContainText('10');

  const sequence = await chain.sequence(keplr.address);
  await signPayment(page, friend, '3');
  expect(keplr.texts).toEqual([
    expect.stringContaining(`\n1. Send 3000000 ${chain.denom} to ${friend}`),
  ]);
  const file = await downloadAction(page);
  await dialog(page).getByRole('button', { name: 'Copy link' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/submit#/);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await button(page, 'Done').click();

  await keplr.switchAccount(page, payer.mnemonic, 'Payer');
  await expect(card(page, 'Act')).toBeHidden();
  await page.goto(link);
  await expect(page.getByText('The account accepts this action.')).toBeVisible();
  await expect(steps.walletButton(page)).toBeVisible();
  await button(page, 'Review and submit').click();
  await expect(detail(dialog(page), 'Leaves the account')).toContainText('3 ');
  await expect(detail(dialog(page), 'Balance change')).toHaveText('None, apart from the fee');
  await signAndFinish(page);
  await expect(button(page, 'Review and submit')).toHaveAccessibleDescription(/been carried out/);

  await button(page, 'Open another').click();
  await chooseFile(page, file);
  await expect(button(page, 'Review and submit')).toHaveAccessibleDescription(/been carried out/);
  const { msgs, signed, nonce } = JSON.parse(file);
  await expect(chain.execute(account, { execute_signed: { msgs, signed, nonce } })).rejects.toThrow(
    /ActionUsed/,
  );
  await button(page, 'Open another').click();
  await chooseFile(page, file.replace(nonce, '1'));
  await expect(button(page, 'Review and submit')).toHaveAccessibleDescription(/was altered/);

  expect(await chain.balance(friend)).toBe(3_000_000n);
  expect(await chain.balance(account)).toBe(7_000_000n);
  expect(await chain.sequence(keplr.address)).toBe(sequence);
  expect(await chain.sequence(payer.address)).toBe(1);
});

test('an owner on Leap acts directly, cancels an action and checks signatures', async ({
  page,
  context,
  chain,
}) => {
  const owner = await chain.newAccount({ [chain.denom]: 1_000_000n });
  await new Extension('leap', owner.mnemonic).install(context);
  const account = await chain.instantiate('smartAccount', { owner: owner.address });
  await chain.fund(account, 5_000_000n);

  await page.goto('/smart-accounts');
  await steps.connect(page, 'Leap');
  const mine = page.getByRole('listitem').filter({ has: page.getByText('Yours', { exact: true }) });
  await mine.getByRole('link').click();

  await signPayment(page, owner.address, '1');
  const { msgs, signed, nonce } = JSON.parse(await downloadAction(page));
  const canExecute = () =>
    chain.client.queryContractSmart(account, { can_execute_signed: { msgs, signed, nonce } });
  expect(await canExecute()).toEqual({ can_execute: [true] });
  await button(page, 'Done').click();
  await transact(page, 'Cancel it');
  await expect(card(page, 'Signed actions').getByText('Cancelled', { exact: true })).toBeVisible();
  expect(await canExecute()).toEqual({ can_execute: [false] });

  await addPayment(page, owner.address, '2');
  await button(page, 'Do it now').click();
  await transact(page, 'Review action');
  expect(await chain.balance(account)).toBe(3_000_000n);

  await page.getByRole('link', { name: 'Check a signature' }).click();
  const [first, second] = ['Pair 1', 'Pair 2'].map((name) => page.getByRole('group', { name }));
  await first.getByLabel('Message').fill('This account is mine.');
  await button(page, 'Sign it with my wallet').click();
  await expect(first.getByLabel('Signature')).toHaveValue(/==$/);
  await button(page, 'Add another signature').click();
  await second.getByLabel('Message').fill('This account is yours.');
  await second.getByLabel('Signature').fill(await first.getByLabel('Signature').inputValue());
  await button(page, 'Check').click();
  await expect(first.getByText('Valid', { exact: true })).toBeVisible();
  await expect(second.getByText('Not valid')).toBeVisible();
  await expect(card(page, 'Standards').getByText(/^Declared/)).toHaveCount(3);
});
