import { newBank, USD } from './support/bank';
import { expect, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, card, detail, dialog, transact } = steps;

const offer = (proposed) => ({ propose_new_owner: { proposed } });

test('a new owner adds and edits a market, sets a price and a credit line, and hands over', async ({
  page,
  chain,
  keplr,
}) => {
  const bank = await newBank(chain);
  const { address: other } = await chain.newAccount();
  await chain.execute(bank.redBank, { update_owner: offer(keplr.address) });
  await chain.execute(bank.oracle, { update_owner: offer(keplr.address) });
  await bank.open(page, '/lend/manage');
  for (const role of ['Oracle’s owner', 'Owner']) {
    await card(page, role).getByRole('button', { name: 'Accept ownership' }).click();
    await steps.signAndFinish(page);
    await button(page, 'Roles').click();
  }

  await button(page, 'Markets').click();
  await page.getByLabel('Market', { exact: true }).selectOption('A new market');
  await page.getByLabel('Denom').fill('uatom');
  await page.getByLabel('Max LTV').fill('62,5');
  await expect(page.getByLabel('Liquidation threshold')).toHaveAccessibleDescription(
    /above the max/,
  );
  await page.getByLabel('Liquidation threshold').fill('70 %');
  await transact(page, 'Review market');
  await page.getByLabel('Market', { exact: true }).selectOption('ATOM');
  await page.getByLabel('Deposit cap').fill('1 000');
  await transact(page, 'Review market');
  expect(await bank.query({ market: { denom: 'uatom' } })).toMatchObject({
    max_loan_to_value: '0.625',
    liquidation_threshold: '0.7',
    deposit_cap: '1000000000',
  });

  await button(page, 'Prices').click();
  await page.getByLabel('Price of one ETH').fill('3,000.25');
  await button(page, 'Review price').click();
  await expect(detail(dialog(page), 'Price')).toHaveText('$2,000.00 → $3,000.25');
  await steps.signAndFinish(page);
  const priced = await chain.client.queryContractSmart(bank.oracle, { price: { denom: 'aeth' } });
  expect(priced.price).toBe('0.00000000300025');

  await button(page, 'Credit lines').click();
  await page.getByLabel('Borrower').fill(other);
  await page.getByLabel('Market', { exact: true }).selectOption('USD');
  await page.getByLabel('Limit').fill('250');
  await transact(page, 'Review credit line');
  const line = await bank.query({ uncollateralized_loan_limit: { user: other, denom: 'uusd' } });
  expect(line.limit).toBe(String(250n * USD));

  await button(page, 'Roles').click();
  await card(page, 'Owner').getByLabel('Hand over to').fill(other);
  await card(page, 'Owner').getByRole('button').click();
  await steps.signAndFinish(page);
  expect(await bank.query({ config: {} })).toMatchObject({
    owner: keplr.address,
    proposed_new_owner: other,
  });
});

test('the emergency owner can only stop borrowing', async ({ page, chain, keplr }) => {
  const bank = await newBank(chain);
  await bank.open(page, '/lend/manage');
  await expect(page.getByText('This account has no role')).toBeVisible();
  await chain.execute(bank.redBank, { update_emergency_owner: offer(keplr.address) });
  await transact(page, 'Accept ownership');

  const tools = page.getByRole('group', { name: 'Tool' }).getByRole('button');
  await expect(tools).toHaveText(['Emergency', 'Roles']);
  await transact(page, 'Stop borrowing');
  await expect(button(page, 'Stop borrowing')).toHaveAccessibleDescription(/already switched off/);
  expect((await bank.query({ market: { denom: 'aeth' } })).borrow_enabled).toBe(false);
});
