import { randomUUID } from 'node:crypto';
import { connectChain } from './support/chain';
import { expect, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, detail, dialog } = steps;

const newName = () => `moon-${randomUUID().slice(0, 8)}`;

const ownerOf = async (chain, name: string) =>
  (
    await chain.client.queryContractSmart(chain.config.contracts.names, {
      resolve_record: { name },
    })
  ).address;

test('a name is found, registered, listed and given away by name', async ({
  page,
  chain,
  keplr,
}) => {
  const name = newName();
  await steps.openWithKeplr(page, '/names');
  const search = page.getByRole('textbox', { name: 'Name' });
  await search.fill('a moon');
  await expect(search).toHaveAccessibleDescription(/Use only a to z/);
  await search.fill(' Venus ');
  await expect(detail(page, 'Status')).toHaveText('Taken');

  await search.fill(name);
  await expect(detail(page, 'Price, paid once')).toHaveText('1 ORR');
  await steps.transact(page, 'Review registration');
  expect(await ownerOf(chain, name)).toBe(keplr.address);

  await page.getByRole('list', { name: 'Your names' }).getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  const venus = await ownerOf(chain, 'venus');
  await page.getByLabel('New owner').fill('venus');
  await button(page, 'Review transfer').click();
  await expect(detail(dialog(page), 'To')).toContainText(venus);
  await expect(detail(dialog(page), 'Typed as')).toHaveText('venus');
  await steps.signAndFinish(page);
  await expect(detail(page, 'Status')).toHaveText('Taken');
  expect(await ownerOf(chain, name)).toBe(venus);
});

test('a name that changes owner while the wallet is open is not paid', async ({
  page,
  chain,
  keplr,
}) => {
  const name = newName();
  const { names } = chain.config.contracts;
  const first = await connectChain(chain.config, (await chain.fundedAccount()).mnemonic);
  const second = await chain.newAccount();
  await first.pay(names, { register: { name } }, { denom: chain.denom, amount: '1000000' });

  await steps.openWithKeplr(page, `/names/${name}`);
  await page.getByRole('link', { name: 'Send coins to this name' }).click();
  const recipient = page.getByLabel('Recipient');
  await expect(recipient).toHaveAccessibleDescription(`This name stands for ${first.funder}.`);
  await page.getByLabel('Amount').fill('2');
  await button(page, 'Review transfer').click();
  await expect(detail(dialog(page), 'To')).toContainText(first.funder);

  const approve = keplr.holdPrompt();
  await steps.sign(page);
  await expect(dialog(page)).toContainText('Waiting for your wallet');
  await first.execute(names, { transfer: { name, to: second.address } });
  approve();
  await expect(dialog(page)).toContainText(`The name “${name}” has changed owner`);
  expect(await chain.sequence(keplr.address)).toBe(0);

  await page.keyboard.press('Escape');
  await button(page, 'Use the new owner').click();
  await expect(recipient).toHaveAccessibleDescription(`This name stands for ${second.address}.`);
  await steps.transact(page, 'Review transfer');
  expect(await chain.balance(second.address)).toBe(2_000_000n);
});
