import { expect, onTestFinished, test, vi } from 'vitest';
import { parseNetwork } from '@/config/read-network';
import { NETWORK_FILE, networkAt } from '../testing/orrery';
import { AppServer, type Site } from './app-server';

const site: Site = {
  dev: false,
  network: () => parseNetwork(NETWORK_FILE),
  page: async (request, response) => void response.end(`page ${request.url}`),
};

async function listening() {
  const server = new AppServer();
  const url = `http://127.0.0.1:${await server.listen(0)}`;
  onTestFinished(() => server.close());
  return { server, url };
}

test('answers 503 until it has a site', async () => {
  const { server, url } = await listening();
  expect((await fetch(`${url}/network.json`)).status).toBe(503);
  const starting = await fetch(`${url}/polls`);
  expect([starting.status, starting.headers.get('x-frame-options')]).toEqual([503, 'DENY']);

  server.serve(site);
  expect(await (await fetch(`${url}/polls`)).text()).toBe('page /polls');
});

test('the network file is read anew each time, never cached and never written', async () => {
  const { server, url } = await listening();
  let id = 'before';
  server.serve({ ...site, network: () => ({ ...site.network(), id }) });
  expect((await networkAt(url)).id).toBe('before');

  id = 'after';
  const response = await fetch(`${url}/network.json?fresh`);
  expect((await response.json()).id).toBe('after');
  expect(response.headers.get('cache-control')).toBe('no-store');
  expect((await fetch(`${url}/network.json`, { method: 'POST' })).status).toBe(405);
});

test('names the plain http endpoints of the network file, which cannot add to the policy', async () => {
  const { server, url } = await listening();
  const rpc = [
    'http://node.test:26657/a',
    'https://node.test',
    'http://[::1]:7',
    'http://a;sandbox',
  ];
  const network = parseNetwork({ ...NETWORK_FILE, chains: [{ ...NETWORK_FILE.chains[0], rpc }] });
  server.serve({ ...site, network: () => network });

  const policy = (await fetch(url)).headers.get('content-security-policy').split('; ');
  expect(policy).toContain(
    "connect-src 'self' https: http://localhost:* http://127.0.0.1:* http://node.test:26657 http://*:7 http://*:80",
  );
});

test('a page that throws is logged and does not stop the server', async () => {
  const { server, url } = await listening();
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  const failure = new Error('broken page');
  server.serve({ ...site, page: () => Promise.reject(failure) });

  expect((await fetch(`${url}/polls`)).status).toBe(500);
  expect(log).toHaveBeenCalledWith(failure);
  expect((await fetch(`${url}/network.json`)).status).toBe(200);
});
