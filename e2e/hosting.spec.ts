import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { startSite } from './support/site';
import { button, dialog } from './support/steps';

// The usual fixtures fail on console errors, which these tests provoke.
const test = base.extend<object, { elsewhere: string; hosted: string }>({
  /** Another site. It frames the address in its query, and is also the chain's silent endpoint. */
  elsewhere: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern.
    async ({}, use) => {
      const server = createServer(({ url }, response) => {
        const [path, framed] = url.split('?');
        response.setHeader('Content-Type', path.endsWith('.js') ? 'text/javascript' : 'text/html');
        response.end(framed ? `<iframe src="${framed}"></iframe>` : 'ran.push("foreign")');
      });
      await once(server.listen(0, '127.0.0.3'), 'listening');
      await use(`http://127.0.0.3:${server.address().port}`);
      server.close().closeAllConnections();
    },
    { scope: 'worker' },
  ],
  hosted: [
    async ({ elsewhere }, use) => {
      const folder = await mkdtemp(join(tmpdir(), 'orrery-hosting-'));
      const file = join(folder, 'network.json');
      const chain = { chainId: 'far-1', rpc: [elsewhere], bech32Prefix: 'far', gasPrice: '1ufar' };
      await writeFile(file, JSON.stringify({ version: 1, chains: [chain] }));
      const site = await startSite(['--network', file, '--host', '127.0.0.2']);
      await use(site.url);
      await site.stop();
      await rm(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],
  baseURL: ({ hosted }, use) => use(hosted),
});

test('runs its own scripts, and none that are injected', async ({ page, hosted, elsewhere }) => {
  await page.addInitScript(() => {
    Object.assign(window, { ran: [], blocked: [] });
    addEventListener('securitypolicyviolation', (event) => window.blocked.push(event.blockedURI));
    localStorage.setItem('orrery/theme', '{"version":1,"value":"dark"}');
  });
  const injected = `<script>ran.push("inline")</script><script src="${elsewhere}/a.js"></script><img alt="" src="data:," onerror="ran.push('handler')">`;
  await page.route(`${hosted}/`, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace('</body>', `${injected}</body>`);
    await route.fulfill({ response, body });
  });

  await page.goto('/');
  await expect(button(page, 'Connect wallet')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect
    .poll(() => page.evaluate(() => window.blocked.toSorted()))
    .toEqual([`${elsewhere}/a.js`, 'inline', 'inline']);
  expect(await page.evaluate(() => window.ran)).toEqual([]);
});

test('makes a nonce for each request, whatever the client proposes', async ({ request }) => {
  const policy = "script-src 'nonce-chosen'";
  const headers = {
    'x-nonce': 'chosen',
    'content-security-policy': policy,
    'content-security-policy-report-only': policy,
  };
  const nonces = [];
  for (const path of ['/', '/', '/nowhere']) {
    const response = await request.get(path, { headers });
    const [, nonce] = /script-src 'self' 'nonce-(\S{24})' 'wasm-unsafe-eval';/.exec(
      response.headers()['content-security-policy'],
    );
    const inPage = (await response.text()).matchAll(/ nonce="([^"]*)"/g);
    expect(new Set([...inPage].map((match) => match[1]))).toEqual(new Set([nonce]));
    nonces.push(nonce);
  }
  expect(new Set(nonces).size).toBe(3);
});

test('cannot be framed', async ({ page, hosted, elsewhere }) => {
  const refusal = page.waitForEvent('requestfailed');
  await page.goto(`${elsewhere}/?${hosted}/polls`);
  expect((await refusal).failure().errorText).toBe('net::ERR_BLOCKED_BY_RESPONSE');
});

test('may call the file’s http endpoint, and no other host over http', async ({
  page,
  elsewhere,
}) => {
  await page.goto('/');
  const reaches = (url: string) =>
    page.evaluate(
      (to) =>
        fetch(to, { mode: 'no-cors' }).then(
          () => true,
          () => false,
        ),
      url,
    );
  expect(await reaches(elsewhere)).toBe(true);

  const unnamed = 'http://127.0.0.4:8080/';
  const own = ['http://localhost:8080/', 'https://localhost:8080/'];
  for (const url of [unnamed, ...own]) await page.route(url, (route) => route.fulfill());
  expect(await Promise.all([unnamed, ...own].map(reaches))).toEqual([false, true, true]);
});

test('every response is protected, and says how long it may be cached', async ({ request }) => {
  const [script] = /\/_next\/static\/[^"]+\.js/.exec(await (await request.get('/')).text());
  const caching = {
    '/polls': /no-store/,
    '/nowhere': /no-store/,
    '/network.json': /^no-store$/,
    '/wasm/polls.wasm': /^public, max-age=0$/,
    '/wasm/checksums.json': /^public, max-age=0$/,
    '/icons.svg': /^public, max-age=0$/,
    [script]: /^public, max-age=31536000, immutable$/,
  };
  for (const [path, cacheControl] of Object.entries(caching)) {
    expect((await request.get(path)).headers(), path).toMatchObject({
      'cache-control': expect.stringMatching(cacheControl),
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-frame-options': 'DENY',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
    });
  }
});

test('a chain that is not local has no built-in wallet, local tools or dev routes', async ({
  page,
  request,
  hosted,
}) => {
  expect(hosted).toMatch(/^http:\/\/127\.0\.0\.2:/);
  await page.goto('/');
  await expect(button(page, 'Connect wallet')).toBeVisible();
  await expect(page.getByText('Local tools')).toHaveCount(0);

  await button(page, 'Connect wallet').click();
  await expect(dialog(page)).toContainText('Keplr');
  for (const { name } of LOCAL_ACCOUNTS) await expect(dialog(page)).not.toContainText(name);

  for (const route of ['faucet', 'advance', 'reset']) {
    expect((await request.post(`/dev/${route}`, { data: {} })).status()).toBe(404);
  }
});
