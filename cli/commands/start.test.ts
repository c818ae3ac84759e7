import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseNetwork } from '@/config/read-network';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { ANY_PORTS, NETWORK_FILE, networkAt, occupy, orrery } from '../testing/orrery';

test('serves the app and one network file on both ports, until Ctrl-C frees them', async () => {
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
  expect(existsSync(join(folder, '.orrery/data'))).toBe(true);

  expect((await running.stop('SIGINT')).code).toBe(0);
  for (const url of [app, rpc]) await occupy(Number(new URL(url).port));
});

test('refuses a second start on one data folder, and resumes there once the first is killed', async () => {
  const args = ['start', ...ANY_PORTS, '--data', tempFolder()];
  const first = orrery(args);
  const [app] = await first.ready();
  const { id, chains } = await networkAt(app);

  const second = await orrery(args).ended;
  expect([second.code, second.stdout]).toEqual([1, '']);
  expect(second.stderr).toMatch(/^.*--data.*\n$/);
  expect((await first.stop('SIGKILL')).stderr).toContain('Deploying');

  const third = orrery(args);
  const [restarted] = await third.ready();
  expect(await networkAt(restarted)).toMatchObject({
    id,
    chains: chains.map(({ chainId, contracts }) => ({ chainId, contracts })),
  });
  expect((await third.stop('SIGTERM')).stderr).not.toContain('Deploying');
});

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
