import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { parseNetwork, readNetworkFile } from '@/config/read-network';
import { Rpc } from '@/lib/chain/rpc';
import { vote } from '@/lib/polls/messages';
import {
  fixtureBytes,
  fixtureJson,
  FIXTURES_FOLDER,
  fixtureSets,
} from '@/lib/testing/stored-fixtures';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet } from '@/lib/wallet/built-in';
import { startLocalnet } from '../index';
import { visit, voucher } from '../testing/interchain';

async function openFolder(set: string) {
  const dataDir = await mkdtemp(join(tmpdir(), 'orrery-'));
  await writeFile(join(dataDir, 'format.json'), fixtureBytes(set, 'folder-format.json'));
  await writeFile(join(dataDir, 'state.mdb'), gunzipSync(fixtureBytes(set, 'folder-state.mdb.gz')));
  const localnet = await startLocalnet({ port: 0, dataDir, appOrigins: [] });
  onTestFinished(() => localnet.close().then(() => rm(dataDir, { recursive: true })));
  return localnet;
}

describe.each(fixtureSets())('fixtures/%s', (set) => {
  const facts = fixtureJson(set, 'folder-facts.json');

  test('its data folder has its contract, balances and transactions', async () => {
    const localnet = await openFolder(set);
    const { client, query } = await visit(localnet, 0);
    expect(localnet.network().id).toBe(facts.id);
    expect(localnet.network().chains[0].contracts.polls).toBe(facts.polls);
    const poll = await client.queryContractSmart(facts.polls, { poll: { poll_id: 'kept' } });
    expect(poll).toEqual(facts.poll);
    for (const [address, coins] of Object.entries(facts.balances)) {
      expect(await query.bank.allBalances(address)).toEqual(coins);
    }
    for (const { hash, height } of facts.transactions) {
      expect(await client.getTx(hash)).toMatchObject({ height, code: 0 });
    }
  });

  test('its packet in flight is delivered once the relayer goes on', async () => {
    const localnet = await openFolder(set);
    const { receiver, amount } = facts.inFlight;
    const far = await visit(localnet, 1);
    const denom = voucher(`transfer/${localnet.network().channels[0].counterpartyChannelId}/uorr`);
    await localnet.relayer.idle();
    expect(await far.balance(denom, receiver)).toBe(0n);

    localnet.relayer.setPaused(false);
    await localnet.relayer.idle();
    expect(await far.balance(denom, receiver)).toBe(BigInt(amount));
  });

  test('its network file loses no field, and leads a vote to the folder’s contract', async () => {
    const network = readNetworkFile(fixtureBytes(set, 'network.json'));
    expect(network).toMatchObject(fixtureJson(set, 'network.json'));

    const localnet = await openFolder(set);
    const moved = JSON.stringify(network).replaceAll(network.devUrl, localnet.url);
    const [rpc] = Rpc.ofNetwork(parseNetwork(JSON.parse(moved)));
    const { address, send } = await unattendedSender(rpc, builtInWallet(LOCAL_ACCOUNTS[2]));
    await send([vote(rpc.chain.contracts.polls, address, 'kept', 'No')]);

    const { client } = await visit(localnet, 0);
    const ballot = { vote: { poll_id: 'kept', address } };
    expect(await client.queryContractSmart(facts.polls, ballot)).toMatchObject({
      vote: { option: 'No' },
    });
  });

  test('it names no folder of the computer that made it', async () => {
    for (const name of await readdir(join(FIXTURES_FOLDER, set))) {
      const bytes = fixtureBytes(set, name);
      const text = (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1');
      expect(text.match(/\/(tmp|home|root|Users|var\/folders)\/[\w./-]*/g), name).toBeNull();
    }
  });
});
