import { randomUUID } from 'node:crypto';
import { expect, test } from './support/fixtures';
import { expectPath, send, setShortTimeout } from './support/ibc';
import * as steps from './support/steps';

const { button, card, detail, dialog, transact } = steps;

/** Real relaying takes several blocks on each chain. */
const RELAYED = { timeout: 60_000 };

async function choosePoll(page, id: string) {
  await page.getByLabel('Poll', { exact: true }).selectOption(id);
}

async function vote(page, id: string, option: string) {
  await choosePoll(page, id);
  await page.getByRole('radio', { name: option }).check();
  await send(page, 'Review vote');
}

async function relayed(page) {
  await expectPath(dialog(page), 'Sent', 'Received', 'Acknowledged');
  await button(page, 'Done').click();
}

async function openMessage(page, title: string) {
  await card(page, 'Messages').getByRole('link', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

test('two voters vote in the other chain’s poll, and one vote times out', async ({
  page,
  chain,
  remote,
  keplr,
  relayer,
}) => {
  test.slow();
  const [{ id }] = await remote.createPolls([{ question: 'Where?', options: ['Io', 'Titan'] }]);
  const expectCounted = (io: number, titan: number) =>
    expect
      .poll(async () => Object.fromEntries((await remote.poll(id)).options), RELAYED)
      .toEqual({ Io: io, Titan: titan });
  const tally = card(page, 'Tally read back');

  await steps.openWithKeplr(page, '/interchain/modules');
  await expect(card(page, /^Host: /)).toContainText('orrery:remote-polls 1.0.0');

  await test.step('two voters count as two', async () => {
    const host_chain = remote.config.chainId.replace(/-\d+$/, '');
    const ballot = { host_chain, poll_id: id, vote: 'Io' };
    await chain.execute(chain.config.contracts.remotePolls, { vote: ballot });
    await expectCounted(1, 0);
    await vote(page, id, 'Io');
    await relayed(page);
    await expectCounted(2, 0);

    await openMessage(page, `A vote for “Io” in ${id}`);
    await page.reload();
    await expectPath(page, 'Sent', 'Received', 'Acknowledged');
    await expect(detail(page, 'Callback')).toHaveText('Delivered to the module');
    await expect(detail(page, 'Asked by').getByRole('button')).toHaveAttribute(
      'title',
      keplr.address,
    );
    await expect(tally).toContainText('2 voters');
    await page.getByRole('link', { name: 'All messages' }).click();
  });

  await test.step('a vote that times out changes nothing', async () => {
    await relayer.pause();
    await choosePoll(page, id);
    await expect(page.getByRole('radio', { name: 'Io Your vote' })).toBeVisible();
    await setShortTimeout(page, relayer);
    await vote(page, id, 'Titan');
    await relayer.outlastTimeout();
    await expectPath(dialog(page), 'Sent', 'Timed out');
    await button(page, 'Done').click();
    await relayer.resume();

    await openMessage(page, `A vote for “Titan” in ${id}`);
    await expect(card(page, 'Result')).toContainText('safe to send again', RELAYED);
    await expect(detail(page, 'Callback')).toHaveText('Delivered to the module');
    await expectCounted(2, 0);
    await page.getByRole('link', { name: 'All messages' }).click();
  });

  await test.step('a second vote moves the first, and a query is answered', async () => {
    await vote(page, id, 'Titan');
    await relayed(page);
    await expectCounted(1, 1);
    await expect(tally.getByRole('listitem')).toContainText(['1 vote', '1 vote'], RELAYED);

    const { address } = await remote.newAccount({ [remote.denom]: 4_321n });
    await button(page, 'Query').click();
    await page.getByLabel('Address').fill(address);
    await page.getByLabel('Asset').fill(remote.denom);
    await send(page, 'Review query');
    await relayed(page);
    await openMessage(page, 'A query');
    await expect(card(page, 'Answer')).toContainText('amount: "4321"');
  });
});

test('an owner connects two new clients and registers a module, with no seed', async ({
  page,
  site,
  chain,
  remote,
  keplr,
}) => {
  test.slow();
  const farOwner = await remote.addressOf(keplr.mnemonic);
  await remote.fund(farOwner, 5_000_000n);
  const here = await chain.instantiate('ibcClient', { owner: keplr.address, modules: [] });
  const there = await remote.instantiate('ibcClient', { owner: farOwner, modules: [] });
  const { version, channels } = await site.network();
  const chains = [
    { ...chain.config, contracts: { ibcClient: here } },
    { ...remote.config, contracts: { ibcClient: there } },
  ];
  const isBetween = ({ from, to }) => from === chains[0].chainId && to === chains[1].chainId;
  const name = 'New clients';
  const network = { version, id: randomUUID(), name, chains, channels: channels.filter(isBetween) };
  await page.goto('/settings');
  await steps.chooseNetworkFile(page, network);
  await button(page, 'Add and switch').click();
  await expect(page.getByRole('banner')).toContainText(name);

  await steps.openWithKeplr(page, '/interchain/modules/manage');
  const main = page.getByRole('main');
  const connectOther = async () => {
    const connect = main.getByRole('button', { name: /^Connect (?!a wallet)/ });
    await expect(connect).toBeEnabled();
    await connect.click();
    await steps.signAndFinish(page);
  };
  await connectOther();
  await expect(button(page, 'Open a channel')).toHaveAccessibleDescription(/must first connect/);
  await main.getByRole('link', { name: /^Manage / }).click();
  await expect(page.getByLabel('Chain', { exact: true })).toHaveValue(remote.config.chainId);
  await connectOther();
  await expect(button(page, 'Open a channel')).toBeEnabled();
  await transact(page, 'Open a channel');
  await expect(main.getByText('Connected', { exact: true })).toBeVisible(RELAYED);
  const hosts = () => chain.client.queryContractSmart(here, { list_hosts: {} });
  await expect
    .poll(hosts, RELAYED)
    .toMatchObject({ hosts: [{ address: there, channel_id: expect.stringMatching(/^channel-/) }] });

  const { polls } = remote.config.contracts;
  const fields = { Namespace: 'Demo', Name: 'ballots', Version: 'v2.1.0', Contract: polls };
  for (const [label, value] of Object.entries(fields)) {
    await page.getByLabel(label, { exact: true }).fill(value);
  }
  await transact(page, 'Review module');
  await expect(card(page, 'Modules')).toContainText('demo:ballots 2.1.0');
  const latest = { namespace: 'demo', name: 'ballots', version: 'latest' };
  expect(
    await remote.client.queryContractSmart(there, { module: { module: latest } }),
  ).toMatchObject({
    address: polls,
  });
});
