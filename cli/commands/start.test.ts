import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseNetwork } from '@/config/read-network';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { ANY_PORTS, NETWORK_FILE, networkAt, occupy, orrery } from '../testing/orrery';

// One story, because each new data folder is seeded with every feature. It has two tests' time.
test('serves on both ports, keeps its data folder to itself, resumes after a kill, and stops at Ctrl-C', async () => {
  const folder = tempFolder();
  const running = orrery(['start', ...ANY_PORTS], folder);
  const [app, rpc] = await running.ready();
  expect(app).toMatch(/^http:\/\/localhost:[1-9]\d*$/);

  const page = await fetch(`${app}/polls`);
  expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('Orrery')]);
  const network = await networkAt(app);
  expect(network.chains[0].contracts).toHaveProperty('polls');
  const fromApp = await fetch(`${rpc}/network.json`, { headers: { origin: app } });
  expect(await fromApp.json()).toEqual(network);
  const data = join(folder, '.orrery/data');
  expect(existsSync(data)).toBe(true);

  const onSameData = ['start', ...ANY_PORTS, '--data', data];
  const second = await orrery(onSameData).ended;
  expect([second.code, second.stdout]).toEqual([1, '']);
  expect(second.stderr).toMatch(/^.*--data.*\n$/);
  expect((await running.stop('SIGKILL')).stderr).toContain('Deploying');

  const resumed = orrery(onSameData);
  const urls = await resumed.ready();
  expect(urls).toHaveLength(2);
  expect(await networkAt(urls[0])).toMatchObject({
    id: network.id,
    chains: network.chains.map(({ chainId, contracts }) => ({ chainId, contracts })),
  });
  const { code, stderr } = await resumed.stop('SIGINT');
  expect(code).toBe(0);
  expect(stderr).not.toContain('Deploying');
  for (const url of urls) await occupy(Number(new URL(url).port));
}, 120_000);

test.each([
  ['--port', []],
  ['--rpc-port', []],
  ['--port', ['--preflight']],
  ['--rpc-port', ['--preflight']],
])('says what to do when the port of %s is in use %j', async (flag, more) => {
  const port = await occupy();
  const { code, stdout, stderr } = await orrery(['start', ...ANY_PORTS, flag, port, ...more]).ended;
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(new RegExp(`^.*${port}.* in use.* ${flag}\\b.*\n$`));
});

test('with a network file it starts no local network and has no dev routes', async () => {
  const folder = tempFolder({ 'network.json': JSON.stringify(NETWORK_FILE) });
  const addresses = await orrery(
    ['start', '--port', '0', '--network', 'network.json'],
    folder,
  ).ready();
  expect(addresses).toHaveLength(1);
  const [app] = addresses;

  expect(await networkAt(app)).toEqual(parseNetwork(NETWORK_FILE));
  expect((await fetch(`${app}/dev/faucet`, { method: 'POST', body: '{}' })).status).toBe(404);
  expect(readdirSync(folder)).toEqual(['network.json']);
});
