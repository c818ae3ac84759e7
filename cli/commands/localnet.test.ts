import { expect, test } from 'vitest';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { networkAt, occupy, orrery } from '../testing/orrery';

async function statusFrom(origin: string, url: string): Promise<number> {
  return (await fetch(`${url}/network.json`, { headers: { origin } })).status;
}

// One story, because each new data folder is seeded with every feature. It has two tests' time.
test('runs alone with the contracts deployed, for the app on its default port or for --app-origin', async () => {
  const folder = tempFolder();
  const running = orrery(['localnet', '--rpc-port', '0'], folder);
  const [url] = await running.ready();

  expect((await networkAt(url)).chains[0].contracts).toHaveProperty('polls');
  expect(await statusFrom('http://localhost:3000', url)).toBe(200);
  expect(await statusFrom('http://127.0.0.1:3000', url)).toBe(200);
  expect(await statusFrom('http://localhost:4000', url)).toBe(403);

  expect((await running.stop('SIGTERM')).code).toBe(0);
  await occupy(Number(new URL(url).port));

  const origins = ['--app-origin', 'http://localhost:4000/', 'http://localhost:5000'];
  const [again] = await orrery(['localnet', '--rpc-port', '0', ...origins], folder).ready();

  expect(await statusFrom('http://localhost:4000', again)).toBe(200);
  expect(await statusFrom('http://localhost:5000', again)).toBe(200);
  expect(await statusFrom('http://localhost:3000', again)).toBe(403);
}, 120_000);
