import { expect, test } from 'vitest';
import { networkAt, occupy, orrery } from '../testing/orrery';

async function statusFrom(origin: string, url: string): Promise<number> {
  return (await fetch(`${url}/network.json`, { headers: { origin } })).status;
}

test('runs alone with the contracts deployed, for the app on its default port', async () => {
  const running = orrery(['localnet', '--rpc-port', '0']);
  const [url] = await running.ready();

  expect((await networkAt(url)).chains[0].contracts).toHaveProperty('polls');
  expect(await statusFrom('http://localhost:3000', url)).toBe(200);
  expect(await statusFrom('http://127.0.0.1:3000', url)).toBe(200);
  expect(await statusFrom('http://localhost:4000', url)).toBe(403);

  expect((await running.stop('SIGTERM')).code).toBe(0);
  await occupy(Number(new URL(url).port));
});

test('--app-origin replaces the default origins', async () => {
  const origins = ['--app-origin', 'http://localhost:4000/', 'http://localhost:5000'];
  const [url] = await orrery(['localnet', '--rpc-port', '0', ...origins]).ready();

  expect(await statusFrom('http://localhost:4000', url)).toBe(200);
  expect(await statusFrom('http://localhost:5000', url)).toBe(200);
  expect(await statusFrom('http://localhost:3000', url)).toBe(403);
});
