import { randomUUID } from 'node:crypto';
import { pollPath } from '@/lib/polls/poll';
import { expect, LOCAL_ONLY, test } from './support/fixtures';
import {
  button,
  detail,
  dialog,
  fillPoll,
  openWithKeplr,
  sign,
  signAndFinish,
  vote,
} from './support/steps';

const TEA = { question: 'Tea or coffee?', options: ['Tea', 'Coffee'] };

test('shows a seeded poll and shares it, with no wallet', async ({ page, site }) => {
  await page.goto('/polls/pluto');
  await expect(page.getByRole('region', { name: 'Results' }).getByRole('listitem')).toHaveText([
    /Yes\s*3 votes 60%/,
    /No\s*1 vote 20%/,
    /Only on weekends\s*1 vote 20%/,
  ]);
  await button(page, 'Copy link').click();
  await expect(button(page, 'Link copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site.url}/polls/pluto`);

  await button(page, 'Connect a wallet to continue').click();
  await expect(dialog(page)).toContainText('Connect a wallet');
});

test('changes a vote', async ({ page, chain, keplr }) => {
  const [{ id }] = await chain.createPolls([TEA]);
  await openWithKeplr(page, pollPath(id));
  await expect(button(page, 'Review vote')).toHaveAccessibleDescription('Choose an option.');
  await vote(page, 'Tea');

  await page.reload();
  await expect(page.getByRole('radio', { name: 'Tea' })).toBeChecked();
  await expect(button(page, 'Review vote')).toBeDisabled();
  await page.getByRole('radio', { name: 'Coffee' }).check();
  await button(page, 'Review vote').click();
  await expect(detail(dialog(page), 'Earlier vote')).toHaveText('Tea');
  await signAndFinish(page);

  expect((await chain.poll(id)).options).toEqual([
    ['Tea', 0],
    ['Coffee', 1],
  ]);
  expect(await chain.ballot(id, keplr.address)).toBe('Coffee');
});

// Other tests add polls to a shared real chain, which would move this one's pages.
test('pages through the list, newest first', LOCAL_ONLY, async ({ page, chain }) => {
  const questions = Array.from({ length: 12 }, (_, index) => `Question ${index + 1}`);
  await chain.createPolls(questions.map((question) => ({ ...TEA, question })));
  const titles = page.getByRole('list', { name: 'Polls' }).getByRole('heading');

  await page.goto('/polls');
  await expect(titles).toHaveText(questions.slice(2).reverse());
  await page.getByRole('link', { name: 'Next page' }).click();
  await expect(titles.first()).toHaveText('Question 2');
  await page.reload();
  await expect(titles.nth(1)).toHaveText('Question 1');
  await page.getByRole('link', { name: 'First page' }).click();
  await expect(titles.first()).toHaveText('Question 12');
});

test('gives every id a working link, and keeps its text as text', async ({ page, chain }) => {
  const ids = ['new', '..', '~x', 'a/b c?d#e', '100% %20 \\', '投票 🗳️'];
  const polls = await chain.createPolls(
    ids.map((id, index) => ({ id, question: `<img src=x> ${index}`, options: ['<a>', '</a>'] })),
  );
  for (const { id, question } of polls) {
    await page.goto(pollPath(id));
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(question);
  }
  await page.goto('/polls/never-made');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such poll');
});

test('checks a new poll as it is typed', async ({ page, keplr }) => {
  await openWithKeplr(page, '/polls/new');
  const option = (position) => page.getByRole('textbox', { name: `Option ${position}` });
  const review = button(page, 'Review poll');
  await expect(review).toHaveAccessibleDescription('Write a question.');

  await page.getByLabel('Question').fill('🪐'.repeat(281));
  await expect(page.getByLabel('Question')).toHaveAccessibleDescription(/at most 280.*has 281/);
  await page.getByLabel('Question').fill('Pluto?');
  await expect(page.getByLabel('Link name')).toHaveAccessibleDescription(/already has this/);
  await expect(review).toHaveAccessibleDescription('Give at least two options.');

  await option(1).fill('Yes');
  await option(2).fill(' yes ');
  await expect(option(2)).toHaveAccessibleDescription('This is the same as option 1.');
  await option(2).fill('No');
  await option(2).press('Enter');
  await expect(review).toHaveAccessibleDescription('Correct the link name.');
  await expect(dialog(page)).toBeHidden();
  expect(keplr.signed).toEqual([]);
});

test('does not sign when the id is taken after the review', async ({ page, chain, keplr }) => {
  const id = randomUUID();
  await openWithKeplr(page, '/polls/new');
  await fillPoll(page, id);
  await button(page, 'Review poll').click();
  await expect(button(page, 'Sign and send')).toBeEnabled();

  await chain.createPolls([{ ...TEA, id }]);
  await sign(page);
  await expect(dialog(page).getByRole('alert')).toContainText('already has this link name');
  await button(page, 'Try again').click();
  await expect(dialog(page).getByRole('alert')).toContainText('This transaction would fail');
  await dialog(page).getByText('Details').click();
  await expect(dialog(page).getByText(/Poll id is taken/)).toBeVisible();

  await button(page, 'Cancel').click();
  await expect(page.getByLabel('Question')).toHaveValue(`About ${id}?`);
  expect(keplr.signed).toEqual([]);
});
