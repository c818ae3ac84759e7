import { expect, type BrowserContext, type Page } from '@playwright/test';
import * as steps from '../steps';

/** Asks often: a campaign waits hundreds of times. */
export const until = (what: string, holds: () => unknown) =>
  expect
    .poll(async () => Boolean(await holds()), { message: what, intervals: [50], timeout: 90_000 })
    .toBe(true);

/** Someone with two tabs, who pays one recipient and does whatever the dialog says is safe. */
export async function personWithTwoTabs(context: BrowserContext, url: string, recipient: string) {
  const tabs = [await context.newPage(), await context.newPage()];
  await steps.openWithKeplr(tabs[0], url);
  await tabs[1].goto(url);

  async function closeDialog(tab: Page) {
    await tab.keyboard.press('Escape');
    await expect(steps.dialog(tab)).toBeHidden();
  }

  async function review(tab: Page, units: bigint) {
    await steps.fillSend(tab, recipient, `0.${String(units).padStart(6, '0')}`);
    await steps.button(tab, 'Review').click();
    await steps.dialog(tab).getByRole('button', { name: 'Cancel', exact: true }).waitFor();
  }

  /** A dialog has this title only while the app holds that nothing has been sent. */
  const press = (tab: Page, name: RegExp) =>
    tab
      .getByRole('dialog', { name: 'Review transaction', exact: true })
      .getByRole('button', { name, disabled: false })
      .evaluateAll((buttons: HTMLElement[]) => buttons.map((found) => found.click()).length > 0);

  const pressOn = (tab: Page) => press(tab, /^(Sign and send|Try again)$/);

  const sign = (tab: Page) => press(tab, /^Sign and send$/);

  const awaitSimulation = (tab: Page) =>
    until('a review that can be signed', async () => {
      await press(tab, /^Try again$/);
      return tab.getByRole('button', { name: 'Sign and send', disabled: false }).isVisible();
    });

  const statuses = (tab: Page) =>
    tab.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith('orrery/activity/'))
        .map(([, text]) => JSON.parse(text).value.state.status),
    );

  async function allSettled() {
    const found = (await Promise.all(tabs.map(statuses))).flat();
    return !found.some((status) => status === 'unknown' || status === 'submitted');
  }

  async function replaceTab(position: number) {
    await tabs[position].close();
    tabs[position] = await context.newPage();
    await tabs[position].goto(url);
  }

  return { tabs, review, awaitSimulation, sign, pressOn, closeDialog, allSettled, replaceTab };
}

export type Person = Awaited<ReturnType<typeof personWithTwoTabs>>;

/** Every line of the Activity page, as its hash and its words. */
export async function readActivity(tab: Page) {
  await steps.goTo(tab, 'Activity');
  await steps.activityItems(tab).first().waitFor();
  const older = steps.button(tab, 'Show older');
  while (await older.isVisible()) await older.click();
  return steps.activityItems(tab).evaluateAll((items) =>
    items.map((item) => ({
      hash: /title="([0-9A-F]{64})"/.exec(item.innerHTML)?.[1],
      // With a space between elements, a block's number does not run into what follows it.
      words: item.innerHTML.replaceAll('<!-- -->', '').replace(/<[^>]*>/g, ' '),
    })),
  );
}
