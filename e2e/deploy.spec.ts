import { FEATURES } from '@/lib/registry/recipes';
import { connectChain } from './support/chain';
import { Extension } from './support/extension';
import { expect, REAL_ONLY, test } from './support/fixtures';
import * as steps from './support/steps';

const { button, dialog, goTo, signAndFinish, switchTo } = steps;

const stepList = (page) => page.locator('[aria-label=Steps] > li');

test('deploys polls to an empty chain, over a reload, and votes there', async ({
  page,
  context,
  emptyChain,
}) => {
  const chain = await emptyChain('everybody');
  const { address, mnemonic } = await chain.fundedAccount();
  await new Extension('keplr', mnemonic).install(context);
  await switchTo(page, 'Empty', chain.config);
  await steps.connect(page);

  await goTo(page, 'Polls');
  await page.getByRole('link', { name: 'Deploy it' }).click();
  await expect(button(page, 'Deploy')).toHaveAccessibleDescription(
    'Choose the migration admin, or none.',
  );
  await page.getByRole('radio', { name: 'My account' }).check();
  await page.getByRole('checkbox', { name: 'Tokens' }).uncheck();
  await expect(page.getByRole('main').getByRole('alert')).toContainText('needs the token contract');
  for (const { title } of FEATURES) {
    await page.getByRole('checkbox', { name: title, exact: true }).setChecked(title === 'Polls');
  }
  await expect(stepList(page)).toHaveText([
    /^Upload the polls code0\.\d+ ORR$/,
    /^Create.*0\.\d+ ORR/,
  ]);
  const quoted = Number(/[\d.]+/.exec(await page.getByText('Still to pay').innerText()));

  await button(page, 'Deploy').click();
  await expect(dialog(page)).toContainText('Upload the polls code');
  await steps.sign(page);
  await expect(dialog(page)).toContainText('Create the contract');
  await page.reload();

  await expect(stepList(page)).toHaveText([/DoneOn the chain as code 1$/, /\d ORR/]);
  await button(page, 'Deploy').click();
  await expect(steps.detail(dialog(page), 'Migration admin')).toContainText(address);
  await signAndFinish(page);
  await expect(page.getByText('Deployed, and in use in this browser.')).toBeVisible();
  expect(await chain.sequence(address)).toBe(2);
  const paid = Number(100_000_000n - (await chain.balance(address))) / 1e6;
  expect(paid / quoted).toBeCloseTo(1, 1);

  const [deployed] = (await steps.downloadNetworkFile(page)).chains;
  expect(await chain.client.getContract(deployed.contracts.polls)).toMatchObject({
    admin: address,
  });

  await goTo(page, 'Polls');
  await page.getByRole('link', { name: 'Create the first' }).click();
  await steps.fillPoll(page, 'first');
  await button(page, 'Review poll').click();
  await signAndFinish(page);
  await steps.vote(page, 'Yes');
  expect(await (await connectChain(deployed, mnemonic)).ballot('first', address)).toBe('Yes');
});

test('on a chain with value, asks for acknowledgement and reuses the code', async ({
  page,
  chain,
  keplr,
}) => {
  // It signs once for every feature.
  test.slow();
  keplr.ledger = true;
  await switchTo(page, 'With value', { ...chain.config, local: false, contracts: {} });
  await steps.connect(page);
  await goTo(page, 'Deploy');
  await page.getByRole('radio', { name: 'Nobody' }).check();
  await expect(stepList(page).filter({ hasNotText: 'DoneOn the chain' })).toHaveText(
    FEATURES.map(() => /^Create.*\d ORR/),
  );
  await expect(button(page, 'Deploy')).toHaveAccessibleDescription('Acknowledge the risk first.');

  await page.getByRole('checkbox', { name: 'have not been audited' }).check();
  await button(page, 'Deploy').click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('The deployment is paused.')).toBeVisible();
  await button(page, 'Deploy').click();
  for (const step of FEATURES.keys()) {
    await expect(stepList(page).filter({ hasText: /^Create.*Done/ })).toHaveCount(step);
    await steps.sign(page);
    await expect.poll(() => keplr.signed.length).toBe(step + 1);
  }
  await steps.expectConfirmed(page);
  await button(page, 'Done').click();

  const { contracts } = (await steps.downloadNetworkFile(page)).chains[0];
  for (const key of FEATURES.flatMap(({ contractKeys }) => contractKeys)) {
    expect(await chain.client.getContract(contracts[key])).toMatchObject({
      creator: keplr.address,
      admin: undefined,
    });
  }
  expect(keplr.signed).toEqual(FEATURES.map(() => 'amino'));
});

test('deploys to the network’s second chain', async ({ page, remote, keplr }) => {
  const address = await remote.addressOf(keplr.mnemonic);
  await remote.fund(address, 10_000_000n);
  await steps.openWithKeplr(page, '/deploy');
  await page.getByLabel('Chain', { exact: true }).selectOption(remote.config.chainId);
  await expect(page.getByRole('checkbox', { name: 'Names', exact: true })).toBeChecked();
  const boxes = await page.getByRole('group', { name: 'Features' }).getByRole('checkbox').all();
  for (const [position, box] of boxes.entries())
    await box.setChecked(FEATURES[position].name === 'polls');
  await page.getByRole('radio', { name: 'Nobody' }).check();
  await expect(stepList(page)).toHaveText([/DoneOn the chain/, /^Create.*\d HAL/]);
  await steps.transact(page, 'Deploy');

  const [home, far] = (await steps.downloadNetworkFile(page)).chains;
  expect(await remote.client.getContract(far.contracts.polls)).toMatchObject({ creator: address });
  expect(home.contracts.polls).not.toBe(far.contracts.polls);
});

test(
  'says that a chain restricts uploads, before anything is signed',
  REAL_ONLY,
  async ({ page, emptyChain }) => {
    const chain = await emptyChain('nobody');
    await switchTo(page, 'Restricted', chain.config);
    await steps.connect(page, 'Venus');
    await goTo(page, 'Deploy');
    await page.getByRole('radio', { name: 'Nobody' }).check();
    await expect(page.getByRole('main').getByRole('alert')).toContainText(
      'does not let your account upload code',
    );
  },
);
