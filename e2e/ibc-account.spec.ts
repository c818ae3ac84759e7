import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import { TextProposal } from 'cosmjs-types/cosmos/gov/v1beta1/gov';
import { MsgSubmitProposal } from 'cosmjs-types/cosmos/gov/v1beta1/tx';
import { pageWeight, WEIGHT_BUDGET_BYTES } from '@/bench/page-load';
import { expect, REAL_ONLY, test } from './support/fixtures';
import { expectPath, routeOf, send, setShortTimeout } from './support/ibc';
import * as steps from './support/steps';

const { button, card, detail, dialog, transact } = steps;

const COIN = 1_000_000n;

async function createAccount(page, keplr) {
  await steps.openWithKeplr(page, '/interchain/accounts');
  await button(page, 'Review account').click();
  // Whoever is first on a chain uploads the code.
  const title = dialog(page).getByRole('heading', { level: 3 });
  if ((await title.innerText()).startsWith('Upload')) await steps.sign(page);
  await expect(title).toHaveText('Create an interchain account');
  await steps.signAndFinish(page);
  await expect(page.getByRole('list', { name: 'Handshake' })).toContainText('Confirmed: done');
  await expect(card(page, 'Balances')).not.toContainText(keplr.address);
  return detail(card(page, 'Balances'), 'Address').getByRole('button').getAttribute('title');
}

async function add(page, action: string, fields: Record<string, string>) {
  const actions = card(page, 'Actions');
  await actions.getByLabel('Action', { exact: true }).selectOption(action);
  for (const [label, value] of Object.entries(fields)) {
    const field = actions.getByLabel(label, { exact: true });
    if (label === 'Validator') await field.selectOption({ index: 1 });
    else if (label === 'Asset') await field.selectOption({ label: value });
    else await field.fill(value);
  }
  await button(page, 'Add to the list').click();
}

async function run(page, ...path: string[]) {
  await send(page, 'Review actions');
  await expectPath(dialog(page), 'Sent', ...path);
  await button(page, 'Done').click();
}

test('an account is created, funded, sends, and is reopened to the same address', async ({
  page,
  browser,
  site,
  remote,
  keplr,
  relayer,
}) => {
  test.slow();
  const { voucher } = await routeOf(site);
  const { address: friend } = await remote.newAccount();
  const account = await createAccount(page, keplr);
  const accountPage = page.url();

  await page.getByRole('link', { name: 'Fund it' }).click();
  await expect(page.getByLabel('Recipient')).toHaveValue(account);
  await page.getByLabel('Amount').fill('20');
  await transact(page, 'Review transfer');
  await page.goto(accountPage);
  await expect(card(page, 'Balances')).toContainText(/ORR.*20$/);

  await add(page, 'Send', { Recipient: friend, Amount: '5' });
  await button(page, 'Review actions').click();
  await expect(detail(dialog(page), 'Action 1')).toHaveText(`Send 5 ORR to ${friend}`);
  await button(page, 'Cancel').click();
  await run(page, 'Received', 'Acknowledged');
  expect(await remote.balance(friend, voucher)).toBe(5n * COIN);

  await test.step('two sends that are too much together are both undone', async () => {
    await expect(card(page, 'Balances')).toContainText(/15$/);
    await add(page, 'Send', { Recipient: friend, Amount: '10' });
    await add(page, 'Send', { Recipient: friend, Amount: '10' });
    await run(page, 'Rejected', 'Reported back');
    await expect(page.getByRole('region', { name: /^Packet 2/ })).toContainText(
      'did not have enough',
    );
    expect(await remote.balance(friend, voucher)).toBe(5n * COIN);
  });

  async function reopen() {
    const old = await detail(card(page, 'Channel'), 'Id').innerText();
    await transact(page, 'Reopen the channel');
    await expect(page.getByRole('list', { name: 'Handshake' })).toContainText('Confirmed: done');
    await expect(detail(card(page, 'Channel'), 'Id')).not.toHaveText(old);
    await expect(card(page, 'Balances')).toContainText(account);
  }

  await test.step('a timeout closes the channel', async () => {
    await add(page, 'Send', { Recipient: friend, Amount: '1' });
    await page.getByText('Advanced').click();
    await setShortTimeout(page, relayer);
    await relayer.pause();
    await send(page, 'Review actions');
    await relayer.outlastTimeout();
    await expectPath(dialog(page), 'Sent', 'Timed out', 'Reported back…');
    await relayer.resume();
    await expectPath(dialog(page), 'Sent', 'Timed out', 'Reported back');
    await button(page, 'Done').click();
    await reopen();
  });

  await transact(page, 'Close the channel');
  await reopen();
  await page.getByLabel('Unit').selectOption('minutes');
  await add(page, 'Send', { Recipient: friend, Amount: '2' });
  await run(page, 'Received', 'Acknowledged');
  expect(await remote.balance(friend, voucher)).toBe(7n * COIN);
  expect(await remote.balance(account, voucher)).toBe(13n * COIN);

  const visitor = await browser.newPage();
  const route = { path: new URL(accountPage).pathname, shows: /^It was carried out/ };
  expect(await pageWeight(visitor, site.url, route)).toBeLessThanOrEqual(WEIGHT_BUDGET_BYTES);
  await visitor.close();
});

test('an account stakes, transfers and sends a raw message, and is handed over', async ({
  page,
  chain,
  remote,
  keplr,
}) => {
  test.slow();
  const account = await createAccount(page, keplr);
  const controller = page.url().split('/').at(-1);
  const heir = await chain.fundedAccount();
  const { address: friend } = await remote.newAccount();
  await remote.fund(account, 50n * COIN);
  await expect(card(page, 'Balances')).toContainText(/50$/);

  const payment = {
    fromAddress: account,
    toAddress: friend,
    amount: [{ denom: remote.denom, amount: '7' }],
  };
  await add(page, 'Delegate', { Validator: '', Amount: '30' });
  await add(page, 'Transfer to another chain', { Recipient: heir.address, Amount: '3' });
  await add(page, 'Raw message', {
    Type: MsgSend.typeUrl,
    Value: Buffer.from(MsgSend.encode(payment).finish()).toString('base64'),
  });
  await run(page, 'Received', 'Acknowledged');
  await expect(card(page, 'Balances')).toContainText(/Delegated to .* 30 HAL/);
  const onward = page.getByRole('region', { name: /from Halley/ });
  await expect(onward).toContainText(/3 HAL.*The coins are with the recipient/);
  await add(page, 'Undelegate', { Validator: '', Amount: '10' });
  await run(page, 'Received', 'Acknowledged');
  await expect(card(page, 'Balances')).toContainText(/Delegated to .* 20 HAL/);
  expect(await remote.balance(friend)).toBe(7n);

  const query = (msg) => chain.client.queryContractSmart(controller, msg);
  await page.getByLabel('Callback address').fill(heir.address);
  await expect(button(page, 'Review callbacks')).toHaveAccessibleDescription(/not a contract/);
  await page.getByLabel('Callback address').fill(chain.config.contracts.polls);
  await transact(page, 'Review callbacks');
  expect((await query({ get_contract_state: {} })).callback_address).toBe(
    chain.config.contracts.polls,
  );

  await page.getByLabel('Hand over to').fill(heir.address);
  await transact(page, 'Review handover');
  await keplr.switchAccount(page, heir.mnemonic, 'Heir');
  await transact(page, 'Accept ownership');
  expect((await query({ ownership: {} })).owner).toBe(heir.address);
  await steps.goTo(page, 'Home');
  await expect(card(page, 'Balances')).toContainText(/HALFrom Halley.*3$/);

  await steps.goTo(page, 'Channels');
  await expect(page.getByRole('list', { name: 'Channels' })).toContainText(
    'Contract “Interchain account”',
  );
});

test('an account votes and claims rewards', REAL_ONLY, async ({ page, remote, keplr }) => {
  const content = {
    typeUrl: TextProposal.typeUrl,
    value: TextProposal.encode({ title: 'Comets', description: 'More of them' }).finish(),
  };
  const initialDeposit = [{ denom: remote.denom, amount: String(100n * COIN) }];
  const { events } = await remote.send({
    typeUrl: MsgSubmitProposal.typeUrl,
    value: { content, initialDeposit, proposer: remote.funder },
  });
  const proposal = events
    .flatMap(({ attributes }) => attributes)
    .find(({ key }) => key === 'proposal_id').value;
  const account = await createAccount(page, keplr);
  await remote.fund(account, 10_000n * COIN);
  await expect(card(page, 'Balances')).toContainText(/10,000$/);

  await add(page, 'Delegate', { Validator: '', Amount: '10000' });
  await add(page, 'Vote', { Proposal: proposal });
  await run(page, 'Received', 'Acknowledged');
  await expect(card(page, 'Balances')).toContainText('Delegated to');
  await add(page, 'Claim rewards', { Validator: '' });
  await run(page, 'Received', 'Acknowledged');

  const vote = await fetch(
    `${remote.config.rest[0]}/cosmos/gov/v1/proposals/${proposal}/votes/${account}`,
  );
  expect((await vote.json()).vote.options).toMatchObject([{ option: 'VOTE_OPTION_YES' }]);
  expect(await remote.balance(account)).toBeGreaterThan(0n);
});
