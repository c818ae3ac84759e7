import { faultyConnection } from './support/connection';
import { expect, test } from './support/fixtures';
import { expectAccessible } from './support/guards';
import { button, connect, dialog, goTo, walletButton } from './support/steps';

test('navigates by a drawer on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/');
  await button(page, 'Menu').click();
  await expect(dialog(page).getByRole('link', { name: 'Polls' })).toBeVisible();
  // An icon that the sprite lacks has no size.
  const smallestIcon = (icons) => Math.min(...icons.map((icon) => icon.getBBox().width));
  await expect(dialog(page).getByRole('link', { name: 'Polls' }).locator('use')).toHaveCount(1);
  await expect.poll(() => dialog(page).locator('use').evaluateAll(smallestIcon)).toBeGreaterThan(0);
  await expectAccessible(page);
  await goTo(page, 'Polls');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Polls');
  await expect(dialog(page)).toBeHidden();
});

test('never lacks a title, however slowly the next page arrives', async ({ page }) => {
  await page.goto('/');
  await expect(page).toHaveTitle('Orrery');
  await expect(page.getByText('Chain time')).toBeVisible();
  const titles = await page.evaluateHandle(() => {
    const seen = new Set<string>();
    new MutationObserver(() => seen.add(document.title)).observe(document, {
      subtree: true,
      childList: true,
    });
    // Next's answer comes as rows. One row a frame lets React draw between any two.
    const { fetch } = window;
    window.fetch = async (...request) => {
      const response = await fetch(...request);
      if (!response.url.includes('_rsc')) return response;
      const rows = (await response.text()).split(/(?<=\n)/);
      const body = new ReadableStream({
        async pull(stream) {
          await new Promise(requestAnimationFrame);
          stream.enqueue(new TextEncoder().encode(rows.shift()));
          if (rows.length === 0) stream.close();
        },
      });
      return Object.defineProperty(new Response(body, response), 'url', { value: response.url });
    };
    return seen;
  });
  for (const name of ['Polls', 'Activity', 'Polls']) {
    await goTo(page, name);
    await expect(page).toHaveTitle(`${name} · Orrery`);
  }
  const seen = await titles.evaluate((all) => [...all]);
  expect(seen).toContain('Activity · Orrery');
  expect(seen).not.toContain('');
});

test('remembers the theme', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await page.goto('/');
  expect(await background()).toBe('rgb(246, 247, 249)');
  await button(page, 'Dark theme').click();
  await page.reload();
  expect(await background()).toBe('rgb(13, 15, 22)');
  await expect(button(page, 'Dark theme')).toHaveAttribute('aria-pressed', 'true');
});

test('votes by keyboard alone', async ({ page, chain, keplr }) => {
  async function tabTo(target) {
    await expect(target).toBeEnabled();
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('Tab');
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reached ${target}`);
  }
  const [{ id }] = await chain.createPolls([{ question: 'Keys?', options: ['Mouse', 'Keys'] }]);
  await page.goto(`/polls/${id}`);
  await connect(page);
  await expect(walletButton(page)).toBeFocused();

  await tabTo(page.getByRole('radio', { name: 'Mouse' }));
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await tabTo(button(page, 'Sign and send'));
  await page.keyboard.press('Enter');
  await expect(dialog(page)).toContainText('Confirmed in block');
  await page.keyboard.press('Escape');
  await expect(dialog(page)).toBeHidden();
  expect(await chain.ballot(id, keplr.address)).toBe('Keys');
});

test('keeps the keyboard’s place when a page, a button or a form goes away', async ({
  page,
  keplr,
}) => {
  const main = page.getByRole('main');
  const name = `k${keplr.address.slice(-12)}`;
  await page.goto('/activity');
  await connect(page);
  await page.getByRole('link', { name: 'Names', exact: true }).press('Enter');
  await expect(main).toBeFocused();

  await page.goto(`/names/${name}`);
  await button(page, 'Review registration').press('Enter');
  await expect(button(page, 'Sign and send')).toBeEnabled();
  await button(page, 'Sign and send').press('Enter');
  await expect(button(page, 'Done')).toBeEnabled();
  await expect(dialog(page).locator(':focus')).toHaveCount(1);

  await expect(page.getByText('Review registration')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await expect(main.locator(':focus')).toContainText('Stands for');
});

test('says that the chain is down, and recovers by itself', async ({
  page,
  context,
  chain,
  guards,
}) => {
  guards.expectFailedRequests();
  const connection = await faultyConnection(context, chain.config.rpc[0]);
  const main = page.getByRole('main');

  connection.down = true;
  await page.goto('/polls/pluto');
  await expect(main.getByRole('alert')).toContainText('is not answering');
  await expect(page.getByRole('banner')).toContainText('Not answering');
  await expectAccessible(page);
  connection.down = false;
  await expect(main).toContainText('5 voters');
  await expect(page.getByRole('banner')).toContainText(/Block \d/);

  connection.down = true;
  await expect(main).toContainText('What you see may be out of date');
  await expect(main).toContainText('5 voters');
  connection.down = false;
  await expect(main).not.toContainText('is not answering');
});
