import { readFile } from 'node:fs/promises';
import { toUtf8 } from '@/lib/text/bytes';
import { expect, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, card, detail, dialog, signAndFinish, transact } = steps;

const BIG = '18446744073709551557';

const select = (page, name: string) => page.getByRole('combobox', { name, exact: true });
const field = (page, name: string) => page.getByRole('textbox', { name, exact: true });

async function stored(chain, contract: string, key: string) {
  return Buffer.from(await chain.client.queryContractRaw(contract, toUtf8(key))).toString();
}

test('a glue contract is created, driven by its forms, migrated and given up', async ({
  page,
  chain,
  keplr,
}) => {
  await steps.openWithKeplr(page, `/console/${chain.config.contracts.glue}`);
  await expect(detail(page, 'Dependencies')).toHaveText('orrery:names >=1.0.0, <2.0.0');
  await page.getByRole('link', { name: 'Create another from this code' }).click();
  await field(page, 'Label').fill('My glue');
  await button(page, 'Include counter').click();
  await field(page, 'start').fill('1');
  await button(page, 'Include jar').click();
  await page.getByRole('radio', { name: 'My account' }).check();
  await transact(page, 'Review contract');
  await page.getByRole('link', { name: 'My glue' }).click();
  await expect(detail(page, 'cw2 name')).toHaveText('orrery:glue');
  const contract = new URL(page.url()).pathname.replace('/console/', '');

  await button(page, 'Execute').click();
  await select(page, 'Message').selectOption('counter');
  await select(page, 'counter').selectOption('set');
  await field(page, 'value').fill(`${BIG}0`);
  await expect(button(page, 'Review call')).toHaveAccessibleDescription(/value: The most is/);
  await field(page, 'value').fill(BIG);
  await expect(page.getByText(`'{"counter":{"set":{"value":${BIG}}}}'`)).toBeVisible();
  await button(page, 'Review call').click();
  await expect(detail(dialog(page), 'Message')).toContainText(BIG);
  await expect(dialog(page).locator('pre')).toContainText(`"value": ${BIG}`);
  await signAndFinish(page);
  expect(await stored(chain, contract, 'counter')).toBe(BIG);

  await button(page, 'JSON').click();
  await field(page, 'Message as JSON').fill('{"counter": {},\n "jar" {}}');
  await expect(button(page, 'Review call')).toHaveAccessibleDescription(/line 2, column 8/);
  await field(page, 'Message as JSON').fill('{"counter": {}, "jar": {}}');
  await expect(button(page, 'Review call')).toHaveAccessibleDescription(/addresses one module/);

  await button(page, 'Query').click();
  await select(page, 'Message').selectOption('counter');
  await select(page, 'counter').selectOption('value');
  await button(page, 'Run query').click();
  await expect(card(page, 'Answer')).toContainText(`value: ${BIG}`);

  const msg = encodeURIComponent('{"jar":{"tip":{}}}');
  await page.goto(`/console/${contract}#v=1&call=execute&funds=1500${chain.denom}&msg=${msg}`);
  await expect(page.getByText('A link filled in this form.')).toBeVisible();
  await expect(page.getByRole('textbox', { name: /to attach$/ })).toHaveValue('0.0015');
  await expect(dialog(page)).toBeHidden();
  expect(keplr.signed).toHaveLength(2);
  await transact(page, 'Review call');
  expect(await chain.balance(contract)).toBe(1500n);
  await button(page, 'State').click();
  await expect(page.getByRole('list', { name: 'Entries' })).toContainText('tips › 1 number');

  await button(page, 'Migrate').click();
  await field(page, 'New code id').fill(String(await chain.codeIdOf('polls')));
  await expect(page.getByText('The message has no fields.')).toBeVisible();
  await button(page, 'Review migration').click();
  await expect(dialog(page)).toContainText('name changes from “orrery:glue” to “orrery:polls”');
  await button(page, 'Cancel').click();
  await expect(dialog(page)).toBeHidden();
  await field(page, 'New code id').fill(String(await chain.codeIdOf('glue')));
  await expect(page.getByText('The message has no fields.')).toBeVisible();
  await transact(page, 'Review migration');
  expect(await chain.client.getContractCodeHistory(contract)).toHaveLength(2);

  await button(page, 'Admin').click();
  await page.getByRole('radio', { name: /^Nobody/ }).check();
  await transact(page, 'Review change');
  expect((await chain.client.getContract(contract)).admin).toBeUndefined();
});

test('code that is not ours is driven by probing and by a dropped schema', async ({
  page,
  chain,
  keplr,
}) => {
  const contract = await chain.instantiate('polls_original', {});
  await steps.openWithKeplr(page, '/console');
  await field(page, 'Contract address').fill(` ${contract.toUpperCase()} `);
  await button(page, 'Open').click();
  await expect(detail(page, 'Code')).toHaveText('Not Orrery’s');

  await button(page, 'Execute').click();
  await button(page, 'Find message names').click();
  await button(page, 'create_poll').click();
  await expect(field(page, 'Message as JSON')).toHaveValue(/"create_poll".*"poll_id".*"options"/s);
  expect(keplr.signed).toEqual([]);
  await field(page, 'Message as JSON').fill('');

  const { execute } = JSON.parse(await readFile('public/schemas/polls.json', 'utf8'));
  const file = (name: string, text: string) => ({
    name,
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  });
  await button(page, 'Add a schema').click();
  await page
    .getByLabel('Drop or choose schema files')
    .setInputFiles([file('execute_msg.json', JSON.stringify(execute)), file('bad.json', '{]')]);
  await expect(page.getByText(/^bad.json: not used.*line 1, column 2/)).toBeVisible();
  await select(page, 'Message').selectOption('create_poll');
  await field(page, 'poll_id').fill('moons');
  await field(page, 'question').fill('Which?');
  for (const [index, moon] of ['Io', 'Titan'].entries()) {
    await button(page, 'Add to options').click();
    await field(page, `options ${index + 1}`).fill(moon);
  }
  await transact(page, 'Review call');
  const { poll } = await chain.client.queryContractSmart(contract, { poll: { poll_id: 'moons' } });
  expect(poll.options.map(([moon]) => moon)).toEqual(['Io', 'Titan']);
});
