import { decodeTxRaw } from '@cosmjs/proto-signing';
import { readFile } from 'node:fs/promises';
import { expect, test } from './support/fixtures';
import { expectAccessible } from './support/guards';
import * as steps from './support/steps';

const { button, card, detail, dialog } = steps;

const alerts = (page) => card(page, 'Needs attention').getByRole('listitem');

/** A contract whose one batch has vested a second later. */
async function grant(chain, recipient: string, amount: string) {
  const { denom } = chain;
  const msg = { recipient: { address: recipient }, denom, is_multi_batch_enabled: true };
  const contract = await chain.instantiate('vesting', msg);
  const batch = { create_batch: { release_unit: 1, release_amount: { amount } } };
  await chain.pay(contract, batch, { denom, amount });
  const read = () => chain.client.queryContractSmart(contract, { batch: { id: 1 } });
  await expect.poll(async () => (await read()).amount_available_to_claim).toBe(amount);
}

test('watches an address, claims all that is due at once, and exports it', async ({
  page,
  chain,
  keplr,
  remote,
}) => {
  await grant(chain, keplr.address, '2000000');
  await grant(chain, keplr.address, '3000000');
  await remote.fund(await remote.addressOf(keplr.mnemonic), 7_000_000n);
  const due = [/3 ORR has vested/, /2 ORR has vested/];
  const far = card(page, `On ${remote.config.name}`);

  await page.goto('/');
  await page.getByLabel('Whose overview?').fill(` ${keplr.address.toUpperCase()}`);
  await button(page, 'Watch').click();
  await expect(alerts(page)).toHaveText(due);
  await expect(card(page, `On ${chain.config.name}`)).toContainText('Coins100 ORR');
  await expect(far).toContainText('Coins7 HAL');
  await expect(button(page, /^Claim/)).toHaveCount(0);
  await button(page, 'Keep on Home').click();
  await page.reload();
  await expect(far).toContainText('Coins7 HAL');
  await button(page, 'Check the other features').click();
  await expect(alerts(page)).toHaveText(due);
  await expectAccessible(page);

  // One feature's contract is not what it should be.
  const json = await (await page.request.get('/network.json')).json();
  json.chains[0].contracts.redBank = chain.config.contracts.polls;
  await page.route('**/network.json', (route) => route.fulfill({ json }));
  await steps.openWithKeplr(page);
  await expect(card(page, 'Needs attention')).toContainText('Not checked: Lending');
  await expect(alerts(page)).toHaveText(due);
  await expect(far).toContainText('Coins7 HAL');
  await expect(card(page, 'Watch').getByRole('link')).toHaveAttribute(
    'href',
    `/watch/${keplr.address}`,
  );
  expect(keplr.suggested.map(({ chainId }) => chainId)).toEqual([chain.config.chainId]);

  await button(page, 'Claim all').click();
  await expect(detail(dialog(page), 'Balance change')).toHaveText('+5 ORR');
  await steps.signAndFinish(page);
  await expect(alerts(page)).toHaveCount(0);
  const sent = await chain.sentBy(keplr.address);
  expect(sent.map(({ tx }) => decodeTxRaw(tx).body.messages.length)).toEqual([2]);
  expect(await chain.balance(keplr.address)).toBeGreaterThan(104_900_000n);

  await steps.goTo(page, 'Activity');
  const download = page.waitForEvent('download');
  await button(page, 'Export CSV').click();
  const [, row] = (await readFile(await (await download).path(), 'utf8')).split('\r\n');
  expect(row).toContain(`"confirmed",,5,"ORR","${chain.denom}"`);
  expect(row).toContain(`${sent[0].height},"${sent[0].hash}"`);
});

test('search opens a page, an address, a name, a hash, a poll and an NFT', async ({
  page,
  chain,
}) => {
  const { collection } = chain.config.contracts;
  const { transactionHash: hash } = await chain.fund(chain.funder, 1n);
  const box = dialog(page).getByRole('textbox');
  await page.goto('/activity');
  await button(page, 'Search').click();

  for (const [text, path] of [
    ['vote escrow', '/stake/escrow'],
    [chain.funder, `/watch/${chain.funder}`],
    ['Venus', '/names/venus'],
    [`0x${hash.toLowerCase()}`, `/activity/${hash}`],
    ['pluto', '/polls/pluto'],
    ['World 3', `/nfts/${collection}/3`],
    [collection, `/nfts/${collection}`],
  ]) {
    await expect(box).toBeFocused();
    await box.fill(text);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(path);
    await expect(dialog(page)).toHaveCount(0);
    await page.keyboard.press('Control+k');
  }

  await box.fill(chain.funder.slice(0, -1));
  await expect(box).toHaveAccessibleDescription(/has a mistake/);
  await box.fill('venus');
  await expect(dialog(page).getByRole('link')).toHaveText([/^venus/, /^What venus has/]);
  await expectAccessible(page);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Watching');
});
