import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startLocalnet } from './index';
import { encodeAddress } from './sdk/address';
import { buildServer, serveInChild } from './testing/child';
import { balance, connect, sendMessage, sign, submit } from './testing/client';
import { http } from './testing/http';
import { transferMessage, visit, voucher } from './testing/interchain';

const RECIPIENT = encodeAddress('orrery', new Uint8Array(20).fill(1));
let folder: string;
let program: string;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'orrery-'));
  program = await buildServer(folder);
});

afterAll(() => rm(folder, { recursive: true }));

async function serve(dataDir: string) {
  const child = await serveInChild(program, dataDir);
  onTestFinished(child.kill);
  return child;
}

test('every acknowledged transaction survives SIGKILL, and none is half applied', async () => {
  const dataDir = join(folder, 'stream');
  const acknowledged: string[] = [];
  let lastBlock = { height: 0, time: '' };

  for (const killAt of [20, 45, 60]) {
    const { url, kill } = await serve(dataDir);
    const senders = await Promise.all([0, 1, 2].map((account) => connect(url, account)));
    expect(await senders[0].client.getHeight()).toBeGreaterThanOrEqual(lastBlock.height);
    lastBlock = (await http(`${url}/dev/advance`, { body: { seconds: 100 } })).json;

    // The other senders have requests in flight when one of them pulls the plug.
    const streams = senders.map(async (sender) => {
      const payment = sendMessage(sender, RECIPIENT, '1');
      for (;;) {
        acknowledged.push(
          await sender.client.broadcastTxSync(await sign(sender, [payment, payment])),
        );
        if (acknowledged.length >= killAt) await kill();
      }
    });
    await Promise.allSettled(streams);
    expect(acknowledged.length).toBeGreaterThanOrEqual(killAt);
  }

  const reader = await connect((await serve(dataDir)).url);
  const stored = await reader.client.searchTx(`transfer.recipient='${RECIPIENT}'`);
  expect(stored.map(({ hash }) => hash)).toEqual(expect.arrayContaining(acknowledged));
  expect(await balance(reader, RECIPIENT)).toBe(2n * BigInt(stored.length));
  const { header } = await reader.client.getBlock(lastBlock.height);
  expect(Date.parse(header.time)).toBe(Date.parse(lastBlock.time));
});

test('a folder is refused while another process has it, and free once that is killed', async () => {
  const options = { port: 0, dataDir: join(folder, 'locked'), appOrigins: [] };
  const { url, kill } = await serve(options.dataDir);
  const { id } = (await http(`${url}/network.json`)).json;
  await expect(startLocalnet(options)).rejects.toThrow(/already running.*--data/);

  await kill();
  const localnet = await startLocalnet(options);
  onTestFinished(localnet.close);
  expect(localnet.network().id).toBe(id);
});

test('a packet in flight and the pause of the relayer survive SIGKILL', async () => {
  const dataDir = join(folder, 'in-flight');
  const { url, kill } = await serve(dataDir);
  await http(`${url}/dev/relayer`, { body: { paused: true } });
  const sender = await connect(url);
  const receiver = encodeAddress('halley', new Uint8Array(20).fill(1));
  await submit(sender, [transferMessage(sender.address, { amount: 9n, denom: 'uusd', receiver })]);
  await kill();

  const localnet = await startLocalnet({ port: 0, appOrigins: [], dataDir });
  onTestFinished(localnet.close);
  const halley = await visit(localnet, 1);
  const arrived = async () => {
    await localnet.relayer.idle();
    return halley.balance(voucher('transfer/channel-1/uusd'), receiver);
  };
  expect((await http(`${localnet.url}/dev/relayer`, { body: {} })).json).toEqual({ paused: true });
  expect(await arrived()).toBe(0n);
  await http(`${localnet.url}/dev/relayer`, { body: { paused: false } });
  expect(await arrived()).toBe(9n);
});
