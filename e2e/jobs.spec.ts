import { ETH, newBank, USD } from './support/bank';
import { expect, test } from './support/fixtures';
import { expectAccessible } from './support/guards';
import * as steps from './support/steps';

const { button, card, detail, dialog, goTo, signAndFinish, transact } = steps;

const field = (scope, label: string) => scope.getByLabel(label, { exact: true });
const group = (scope, name: string) => scope.getByRole('group', { name, exact: true });

async function openJob(page, name: string) {
  await page.getByRole('list', { name: 'Jobs' }).getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

test('a keeper repays a protected loan when the price drops, and health recovers', async ({
  page,
  chain,
  keplr,
}) => {
  const bank = await newBank(chain);
  await bank.deposit('uusd', 1_200n * USD);
  const me = await chain.newAccount({ [chain.denom]: 10n * USD });
  await bank.deposit('aeth', ETH, me.address);
  keplr.mnemonic = me.mnemonic;
  await bank.open(page, '/lend/markets/uusd?action=borrow', { jobs: chain.config.contracts.jobs });
  await page.getByLabel('Amount').fill('1000');
  await transact(page, 'Review loan');

  await goTo(page, 'Lend and borrow');
  await page.getByRole('link', { name: 'Protect my loan' }).click();
  await field(page, 'When health is below').fill('1,3');
  await field(page, 'Repay').fill('250');
  await field(page, 'At most this many times').fill('2');
  await expect(detail(page, 'One repayment')).toHaveText('1.30 to about 1.73');
  await expect(card(page, 'As things stand')).toContainText('It is not due now.');
  await expect(detail(page, 'You pay now')).toHaveText('0.2515 ORR and 500 USD');
  await button(page, 'Review job').click();
  await expect(detail(dialog(page), 'Does')).toHaveText(
    'Repay 250 USD of the owner’s Red Bank debt',
  );
  await signAndFinish(page);
  await openJob(page, 'Protect my loan');
  await expect(detail(page, 'Funds')).toHaveText('500 USD');
  await expect(card(page, 'Runs')).toContainText('It has not run.');

  await bank.setPrice('aeth', '0.0000000015');
  await expect(card(page, 'Runs').getByRole('listitem')).toHaveText([/Run 1.*Succeeded/]);
  await expect(detail(page, 'Funds')).toHaveText('250 USD');
  await expect(card(page, 'What it does')).toContainText('It is not due now.');
  expect((await bank.owed(me.address, 'uusd')) / USD).toBe(750n);
  await goTo(page, 'Lend and borrow');
  await expect(detail(card(page, 'Your position'), 'Health')).toContainText('1.59');

  await goTo(page, 'Jobs');
  await openJob(page, 'Protect my loan');
  await button(page, 'Cancel').click();
  await transact(page, 'Review cancellation');
  await expect(detail(page, 'Funds')).toHaveText('None');
  expect(await chain.balance(me.address, 'uusd')).toBe(750n * USD);
});

test('a job is built from live answers, edited, and executed by hand', async ({
  page,
  chain,
  keplr,
}) => {
  const [watched, payee] = [
    await chain.newAccount({ [chain.denom]: 700n }),
    await chain.newAccount(),
  ];
  await steps.openWithKeplr(page, '/jobs/new');
  await button(page, /^Something on the chain/).click();
  const held = group(page, 'Variable 1');
  await field(held, 'Variable name').fill('held');
  await field(held, 'Query').selectOption('stargate');
  await field(held, 'Path').fill('/cosmos.bank.v1beta1.Query/Params');
  await expect(held.getByRole('status')).toContainText('Stock wasmd allows no stargate queries.');
  await field(held, 'Query').selectOption('bank.all_balances');
  await field(held, 'Address').fill(watched.address);
  await button(page, 'amount 0 amount: "700"').click();
  await expect(field(held, 'Selector')).toHaveValue('$.amount[0].amount');
  await expect(held.getByRole('status')).toHaveText('Now: 700');
  await button(page, 'Save in this browser').click();

  await page.reload();
  await button(page, /^Something at a URL/).click();
  await button(page, 'Use held').click();
  const size = group(page, 'Variable 1');
  await field(size, 'Variable name').fill('size');
  await expect(size).toContainText('are public on the chain');
  await field(size, 'URL').fill('https://example.com/size');
  await field(size, 'Sample answer').fill('{"size": 9007199254740993}');
  await button(page, 'size: 9007199254740993').click();
  await expect(size).toContainText('Now: 9,007,199,254,740,993');

  const rule = group(page, 'Rule 1');
  await field(rule, 'Left side').fill('held * 2');
  await field(rule, 'Right side').fill('1400');
  await expect(rule.getByRole('status')).toHaveText('Does not hold');
  await field(rule, 'When').selectOption('not');
  await expect(rule.getByRole('status')).toHaveText(['Holds', 'Does not hold']);
  await field(rule, 'Recipient').fill(payee.address);
  await field(rule, 'Amount').fill('$sise');
  await field(page, 'Fund it with').fill('1');
  await expect(card(page, 'As things stand')).toContainText('must name its executors');
  await field(page, 'Executors').fill(keplr.address);
  await expect(button(page, 'Review job')).toHaveAccessibleDescription(/^Unknown variable: sise/);
  await field(rule, 'Amount').fill('$size');
  await field(page, 'Name').fill('By <b>hand</b>');
  await expect(card(page, 'As things stand')).toContainText('It is due now.');
  await expectAccessible(page);
  await button(page, 'Review job').click();
  await expect(detail(dialog(page), 'When')).toHaveText('not (held * 2 is above 1400)');
  await signAndFinish(page);

  await openJob(page, 'By <b>hand</b>');
  await field(page, 'Name').fill('Renamed');
  await transact(page, 'Review changes');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Renamed');
  await expect(button(page, 'Execute now')).toHaveAccessibleDescription(/^Missing external input/);
  await field(page, 'size').fill('250000');
  await expect(button(page, 'Execute now')).toBeEnabled();
  await button(page, 'Execute now').click();
  await expect(detail(dialog(page), 'Does')).toHaveText(`Send 0.25 ORR to ${payee.address}`);
  await signAndFinish(page);
  await expect(card(page, 'Runs')).toContainText('Succeeded');
  expect(await chain.balance(payee.address)).toBe(250_000n);
});

test('a recurring payment starts at once, and sets off a job that watches its recipient', async ({
  page,
  chain,
  keplr,
}) => {
  const [payee, other] = [await chain.newAccount(), await chain.newAccount()];
  await steps.openWithKeplr(page, '/jobs/new/balance');
  await field(page, 'Address to watch').fill(payee.address);
  await field(page, 'When its balance').selectOption('gt');
  await field(page, 'Level').fill('0.5');
  await field(page, 'Recipient').fill(other.address);
  await field(page, 'Amount').fill('2');
  await field(page, 'Reward a run').fill('0.01');
  await expect(field(page, 'Reward a run')).toHaveAccessibleDescription(
    'The least reward is 0.05 ORR.',
  );
  await field(page, 'Reward a run').fill('0.1');
  await transact(page, 'Review job');

  await page.getByRole('link', { name: /^Recurring payment/ }).click();
  await field(page, 'Each payment').fill('1');
  await field(page, 'Recipient').fill(payee.address);
  await field(page, 'Payments').fill('3');
  await expect(field(page, 'Days until it expires')).toHaveValue('68');
  await transact(page, 'Review job');

  await expect(page.getByRole('list', { name: 'Jobs' }).getByRole('listitem')).toHaveText([
    /Recurring payment.*1 run so far/,
  ]);
  expect([await chain.balance(payee.address), await chain.balance(other.address)]).toEqual([
    USD,
    2n * USD,
  ]);
  await button(page, 'Executed').click();
  await openJob(page, 'Send on a balance');
  await expect(detail(page, 'Owner')).toContainText(keplr.address.slice(-6));
});
