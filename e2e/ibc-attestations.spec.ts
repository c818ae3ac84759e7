import { mkdir, writeFile } from 'node:fs/promises';
import { toBase64 } from '@cosmjs/encoding';
import { QueryClient, setupIbcExtension } from '@cosmjs/stargate';
import { connectComet } from '@cosmjs/tendermint-rpc';
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx';
import { networkFileText, withHomeChain } from '@/config/write-network';
import { parseRegistration } from '@/lib/attestations/rules';
import { packetsIn } from '@/lib/ibc/packet';
import { newSidecar } from './support/attestators';
import { connectChain } from './support/chain';
import { expect, test } from './support/fixtures';
import { expectPath, routeOf } from './support/ibc';
import * as steps from './support/steps';

const { button, card, detail, transact } = steps;

const PATH = '/interchain/attestations';

const sidecars = [];
test.afterEach(() => Promise.all(sidecars.splice(0).map((sidecar) => sidecar.stop())));

const verdict = (page, title: string) => page.getByRole('main').getByText(title, { exact: true });
const updates = (page) => page.getByRole('list', { name: 'Latest updates' }).getByRole('listitem');

/** From the second chain home. Both kinds of timeout are part of its commitment. */
async function transfer(site, remote, receiver: string) {
  const sourceChannel = (await routeOf(site)).counterpartyChannelId;
  const value = MsgTransfer.fromPartial({
    sourcePort: 'transfer',
    sourceChannel,
    token: { denom: remote.denom, amount: '1000' },
    sender: remote.funder,
    receiver,
    timeoutHeight: { revisionNumber: 1n, revisionHeight: 10n ** 12n },
    timeoutTimestamp: 2n ** 62n,
  });
  const { transactionHash, events } = await remote.send({ typeUrl: MsgTransfer.typeUrl, value });
  const sequence = String(packetsIn(events)[0].sequence);
  return { hash: transactionHash, sourceChannel, sequence };
}

test('the network’s attestators attest the commitment that the other chain stored', async ({
  page,
  site,
  chain,
  remote,
  relayer,
}) => {
  await relayer.pause();
  const { hash, sourceChannel, sequence } = await transfer(site, remote, chain.funder);
  const comet = await connectComet(remote.config.rpc[0]);
  const { channel } = QueryClient.withExtensions(comet, setupIbcExtension).ibc;
  const stored = await channel.packetCommitment('transfer', sourceChannel, Number(sequence));
  await relayer.resume();

  await page.goto(`/activity/${hash}`);
  await expectPath(page, 'Sent', 'Received', 'Acknowledged');
  await page.getByRole('link', { name: 'Is this packet attested?' }).click();
  await expect(verdict(page, 'Attested')).toBeVisible();
  await expect(page.getByRole('main')).toContainText('own light client and does not replace it');

  const verify_packet = { client_id: 1, sequence, commitment: toBase64(stored.commitment) };
  expect(
    await chain.client.queryContractSmart(chain.config.contracts.attestation, { verify_packet }),
  ).toMatchObject({ verdict: 'attested' });
});

test('attestators register, and go silent one by one', async ({
  page,
  site,
  chain,
  remote,
  keplr,
}, testInfo) => {
  test.slow();
  const attestation = await chain.instantiate('attestation', { owner: keplr.address });
  const own = { ...(await site.network()), id: 'own', name: 'Own attestators' };
  const network = withHomeChain(own, { contracts: { attestation } });
  const file = testInfo.outputPath('network.json');
  await mkdir(testInfo.outputDir, { recursive: true });
  await writeFile(file, networkFileText(network));
  while (sidecars.length < 3) sidecars.push(await newSidecar(chain, file));
  const [first, second, third] = sidecars;

  const owner = await connectChain(chain.config, keplr.mnemonic);
  for (const { address, mnemonic, run } of [second, third]) {
    const { publicKey, proof } = parseRegistration(await run('--code-for', address));
    const operator = await connectChain(chain.config, mnemonic);
    await operator.execute(attestation, {
      register_attestator: { attestation_public_key: toBase64(publicKey), proof: toBase64(proof) },
    });
    await owner.execute(attestation, { set_power: { attestator_id: address, power: 1 } });
  }

  await page.goto('/settings');
  await steps.chooseNetworkFile(page, network);
  await button(page, 'Add and switch').click();
  await expect(page.getByRole('banner')).toContainText(network.name);
  await steps.openWithKeplr(page, `${PATH}/manage`);
  await page.getByLabel('Registration code').fill(await first.run('--code-for', keplr.address));
  await transact(page, 'Review registration');
  await expect(detail(page, 'Your power')).toHaveText('None until the owner assigns it');
  await page.getByRole('textbox', { name: 'Attestator' }).fill(keplr.address);
  await transact(page, 'Review power');
  await expect(detail(page, 'Your power')).toHaveText('1');
  await page.getByLabel('Required power').fill('2');
  await transact(page, 'Review client');

  async function sendAndCheck() {
    const { hash } = await transfer(site, remote, keplr.address);
    await steps.goTo(page, 'Attestations');
    await page.getByLabel('Transaction hash').fill(hash);
    await button(page, 'Check').click();
    await page.waitForURL(`**/${hash}`);
  }
  for (const sidecar of sidecars) sidecar.start();
  await sendAndCheck();
  await expect(verdict(page, 'Attested')).toBeVisible();
  await steps.goTo(page, 'Attestations');
  await expect(updates(page).first()).toContainText('Power 3 reached, 2 required');

  await third.stop();
  await sendAndCheck();
  await expect(verdict(page, 'Attested')).toBeVisible();
  await steps.goTo(page, 'Attestations');
  await expect(updates(page).first()).toContainText(
    new RegExp(`Power 2 reached, 2 required. Not signed by \\S+${third.address.slice(-6)}\\.$`),
  );

  await second.stop();
  await sendAndCheck();
  await expect(verdict(page, 'Not attested yet')).toBeVisible();
  const packetPage = page.url();
  await steps.goTo(page, 'Attestations');
  await expect(updates(page).first()).toContainText(/Waiting.*Power 1 reached, 2 required/);
  await expect(detail(card(page, `Client 1: ${remote.config.name}`), 'Lag')).toContainText('block');

  // It comes back after the chain has deleted the commitment.
  await page.goto(packetPage);
  await page.getByRole('link', { name: 'Follow its path' }).click();
  await expectPath(page, 'Sent', 'Received', 'Acknowledged');
  await page.goBack();
  third.start();
  await expect(verdict(page, 'Attested')).toBeVisible();
});
