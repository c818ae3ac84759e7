import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
import { randomUUID } from 'node:crypto';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { Extension } from './support/extension';
import { expect, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, detail, dialog } = steps;

// Angle brackets and ampersands are escaped in amino signatures, and the rest is not ASCII.
const QUESTION = 'Is <b>1 < 2</b> & 3 > 2? 你好 🪐';
const OPTIONS = ['Yes <&>', 'いいえ', 'Maybe 🤷'];

async function createPollAndVote(page, chain, address) {
  const id = `poll-${randomUUID()}`;
  await steps.goTo(page, 'Polls');
  await page.getByRole('link', { name: 'New poll' }).click();
  await page.getByLabel('Question').fill(QUESTION);
  await button(page, 'Add an option').click();
  for (const [index, option] of OPTIONS.entries()) {
    await page.getByRole('textbox', { name: `Option ${index + 1}` }).fill(option);
  }
  await page.getByLabel('Link name').fill(id);
  await button(page, 'Review poll').click();
  await expect(detail(dialog(page), 'Question')).toHaveText(QUESTION);
  await expect(detail(dialog(page), 'Balance change')).toHaveText('None, apart from the fee');
  await steps.signAndFinish(page);

  await expect(page).toHaveURL(`/polls/${id}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(QUESTION);
  await page.getByRole('radio', { name: OPTIONS[0] }).check();
  await button(page, 'Review vote').click();
  await expect(detail(dialog(page), 'Your vote')).toHaveText(OPTIONS[0]);
  await steps.signAndFinish(page);

  await expect(page.getByRole('region', { name: 'Results' }).getByRole('listitem')).toHaveText([
    /Yes <&> Your vote1 vote 100%/,
    /いいえ\s*0 votes 0%/,
    /Maybe 🤷\s*0 votes 0%/,
  ]);
  expect(await chain.poll(id)).toEqual({
    creator: address,
    question: QUESTION,
    options: OPTIONS.map((option, index) => [option, index === 0 ? 1 : 0]),
  });
  expect(await chain.ballot(id, address)).toBe(OPTIONS[0]);

  await steps.goTo(page, 'Activity');
  await expect(steps.activityItems(page)).toHaveText([
    /^Vote.*Confirmed/,
    /^Create a poll.*Confirmed/,
  ]);
}

const WALLETS = [
  { id: 'keplr', label: 'Keplr', ledger: false, mode: 'direct' },
  { id: 'keplr', label: 'Keplr', ledger: true, mode: 'amino' },
  { id: 'leap', label: 'Leap', ledger: false, mode: 'direct' },
  { id: 'leap', label: 'Leap', ledger: true, mode: 'amino' },
  { id: 'cosmostation', label: 'Cosmostation', ledger: false, mode: 'amino' },
] as const;

for (const { id, label, ledger, mode } of WALLETS) {
  test(`creates a poll and votes with ${label}, signing ${mode}`, async ({
    page,
    context,
    chain,
  }) => {
    const { address, mnemonic } = await chain.fundedAccount();
    const before = await chain.balance(address);
    const extension = await new Extension(id, mnemonic).install(context);
    extension.ledger = ledger;

    await page.goto('/');
    await steps.connect(page, label);
    await createPollAndVote(page, chain, address);

    expect(extension.signed).toEqual([mode, mode]);
    // Had the wallet put in its own fee, this would be three times as much.
    const fees = (await chain.sentBy(address)).map((tx) => (tx.gasWanted * 25n + 999n) / 1000n);
    expect(before - (await chain.balance(address))).toBe(fees[0] + fees[1]);
  });
}

test('creates a poll and votes with the built-in wallet', async ({ page, chain }) => {
  const { name, mnemonic } = LOCAL_ACCOUNTS[1];
  const prefix = chain.config.bech32Prefix;
  const wallet = await DirectSecp256k1HdWallet.fromMnemonic(mnemonic, { prefix });
  const [{ address }] = await wallet.getAccounts();

  await page.goto('/');
  await steps.connect(page, name);
  await createPollAndVote(page, chain, address);
});
