import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { expect, LOCAL_ONLY, test as shared } from './support/fixtures';
import * as steps from './support/steps';

const { button, card, transact } = steps;

// A world of its own, just as a newcomer finds it.
const test = shared.extend({ settings: [{ ORRERY_TEST: 'newcomer' }, { scope: 'worker' }] });

test(
  'the checklist leads to all five results, and the overview follows',
  LOCAL_ONLY,
  async ({ page, chain, remote }) => {
    const { contracts } = chain.config;
    const { mnemonic } = LOCAL_ACCOUNTS[1];
    const [me, meThere] = [await chain.addressOf(mnemonic), await remote.addressOf(mnemonic)];
    const ask = (key: string, query: object) =>
      chain.client.queryContractSmart(contracts[key], query);
    const counts = async () => ({
      wrapped: (await ask('wrappedCollection', { tokens: { owner: me } })).tokens.length,
      dollars: await chain.balance(me, 'uusd'),
      coinsThere: (await remote.client.getQueryClient().bank.allBalances(meThere)).filter(
        ({ amount }) => amount === '1230000',
      ).length,
      records: (await ask('notary', { get_notarised_assets: { owner: me } })).notarised_assets
        .length,
    });
    const before = await counts();
    const guide = card(page, 'Guide');
    async function goOn(done: number, next: string) {
      await expect(guide).toContainText(`${done} of 5 done`);
      await guide.getByRole('link', { name: 'Go on' }).click();
      await expect(guide).toContainText(`Step ${done + 1} of 5: ${next}`);
    }

    await page.goto('/');
    await button(page, 'Start with a test account').click();
    await expect(guide).toContainText('Step 1 of 5');
    await steps.vote(page, 'Tuesday 09:00 UTC');
    await goOn(1, 'Wrap');
    await page.getByRole('checkbox', { name: 'World 7' }).check();
    await transact(page, 'Review wrap');
    await goOn(2, 'Take a loan');
    await page.getByLabel('Amount').fill('100');
    await transact(page, 'Review loan');
    await goOn(3, 'Send');
    await page.getByLabel('Amount').fill('1.23');
    await transact(page, 'Review transfer');
    await goOn(4, 'Notarise');
    await button(page, 'Use a sample invoice').click();
    await button(page, 'Get it from the local issuer').click();
    await transact(page, 'Review notarisation');
    await expect(guide).toContainText('5 of 5 done');
    await button(page, 'End the guide').click();
    await expect(guide).toBeHidden();

    expect(await chain.ballot('community-call', me)).toBe('Tuesday 09:00 UTC');
    expect(await counts()).toEqual({
      wrapped: before.wrapped + 1,
      dollars: before.dollars + 100_000_000n,
      coinsThere: before.coinsThere + 1,
      records: before.records + 1,
    });

    const body = JSON.stringify({ seconds: 350 * 86_400 });
    await fetch(`${chain.config.rpc[0]}/dev/advance`, { method: 'POST', body });
    await page.goto('/');
    await expect(card(page, 'Get started')).toContainText('All five are done');
    await button(page, 'Hide').click();
    const attention = card(page, 'Needs attention');
    const expiring = attention
      .getByRole('listitem')
      .filter({ hasText: 'Your caller credential expires in 1' });
    await expiring.getByRole('button', { name: 'Dismiss' }).click();
    await page.reload();
    await expect(attention).toContainText('Your asset credential expires in 1');
    await expect(expiring).toHaveCount(0);
    await expect(card(page, 'Get started')).toHaveCount(0);
    await button(page, 'Bring back 1 dismissed').click();
    await expect(expiring).toBeVisible();
  },
);
