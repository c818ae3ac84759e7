import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { moduleAddress } from '../sdk/address';
import { startTestnet, type Testnet } from '../testing';
import { balance, connect, sendMessage, sign, type Actor } from '../testing/client';
import { http, rpc } from '../testing/http';

const APP = 'http://localhost:3000';
const NEWCOMER = moduleAddress('orrery', 'newcomer');
let testnet: Testnet;
let mercury: Actor;

beforeAll(async () => {
  testnet = await startTestnet({ appOrigins: [APP] });
  mercury = await connect(testnet.url);
});
afterAll(() => testnet.close());

describe('access', () => {
  test.each([APP, 'chrome-extension://dmkamcknogkgcdfhhbddcghachkejeap'])(
    '%s may call',
    async (origin) => {
      const asking = { origin, 'access-control-request-headers': 'content-type' };
      expect(await http(testnet.url, { method: 'OPTIONS', headers: asking })).toMatchObject({
        status: 204,
        headers: {
          'access-control-allow-origin': origin,
          'access-control-allow-headers': 'content-type',
        },
      });
      const reply = await http(`${testnet.url}/status`, { headers: { origin } });
      expect(reply).toMatchObject({
        status: 200,
        headers: { 'access-control-allow-origin': origin },
      });
    },
  );

  test.each<Record<string, string>>([
    { origin: 'https://example.com' },
    { origin: 'http://localhost:3001' },
    { origin: `${APP}.example.com` },
    { origin: 'null' },
    { host: 'example.com' },
    { host: 'localhost.example.com' },
    { 'sec-fetch-site': 'cross-site' },
  ])('a reset with %o is refused', async (headers) => {
    const { id } = testnet.network();
    const reply = await http(`${testnet.url}/dev/reset`, { method: 'POST', headers });
    expect(reply.status).toBe(403);
    expect(reply.headers['access-control-allow-origin']).toBeUndefined();
    expect(testnet.network().id).toBe(id);
  });

  test('a GET changes nothing', async () => {
    const tx = Buffer.from(await sign(mercury, [sendMessage(mercury, NEWCOMER, '1')]));
    const broadcast = await http(`${testnet.url}/broadcast_tx_sync?tx=0x${tx.toString('hex')}`);
    expect(broadcast.status).toBe(404);
    expect((await http(`${testnet.url}/dev/reset`)).status).toBe(405);
  });
});

describe('dev routes', () => {
  test('the faucet pays by a real transaction, also when asked twice at once', async () => {
    const body = { chainId: 'orrery-1', address: NEWCOMER };
    const replies = await Promise.all(
      [1, 2].map(() => http(`${testnet.url}/dev/faucet`, { body })),
    );
    for (const { json } of replies) expect((await mercury.client.getTx(json.hash))?.code).toBe(0);
    expect(await balance(mercury, NEWCOMER, 'uorr')).toBe(2_000_000_000n);
    expect(await balance(mercury, NEWCOMER, 'aeth')).toBe(2n * 10n ** 18n);
  });

  test('moving time moves the height in step, and the skipped blocks exist', async () => {
    const { header } = await mercury.client.getBlock();
    const { json } = await http(`${testnet.url}/dev/advance`, { body: { seconds: 86_400 } });
    const blocks = json.height - header.height;
    expect(blocks).toBeGreaterThanOrEqual(86_400);
    expect(Date.parse(json.time) - Date.parse(header.time)).toBe(blocks * 1_000);
    const skipped = await mercury.client.getBlock(header.height + 60);
    expect(Date.parse(skipped.header.time) - Date.parse(header.time)).toBe(60_000);
  });

  test.each([
    ['faucet', { chainId: 'osmosis-1', address: NEWCOMER }, /osmosis-1 is not a local chain/],
    [
      'faucet',
      { chainId: 'orrery-1', address: moduleAddress('osmo', 'x') },
      /expected orrery, got osmo/,
    ],
    ['faucet', { chainId: 'orrery-1' }, /address: expected string/],
    ['faucet', '{', /not JSON/],
    ...[0, -1, 1.5, 1e12].map((seconds) => ['advance', { seconds }, /seconds: expected a whole/]),
  ])('%s refuses %j', async (route, body, cause) => {
    const reply = await http(`${testnet.url}/dev/${route}`, { body });
    expect(reply).toMatchObject({ status: 400, json: { error: expect.stringMatching(cause) } });
  });
});

describe('malformed requests', () => {
  const health = (id: number) => ({ jsonrpc: '2.0', id, method: 'health' });
  const batch = (length: number) => Array.from({ length }, (_, id) => health(id));

  test('a batch holds ten calls at most', async () => {
    const { json } = await http(testnet.url, { body: batch(10) });
    expect(json).toEqual(batch(10).map(({ id }) => ({ jsonrpc: '2.0', id, result: {} })));
    expect((await http(testnet.url, { body: batch(11) })).json.error.data).toMatch(
      /maximum \(10\)/,
    );
  });

  test.each([{}, { 'transfer-encoding': 'chunked' }])(
    'a long body is refused with %o',
    async (headers) => {
      const { status, json } = await http(testnet.url, { headers, body: ' '.repeat(1_000_001) });
      expect(status).toBe(400);
      expect(json.error.data).toMatch(/request body too large/);
    },
  );

  test.each([
    ['broken JSON', '{"id":', -32700],
    ['deep nesting', '['.repeat(400_000) + ']'.repeat(400_000), -32600],
    ['an inherited name', { id: 1, method: 'constructor' }, -32601],
    ['bad base64', { id: 1, method: 'broadcast_tx_sync', params: { tx: '!' } }, -32602],
    ['a future block', { id: 1, method: 'block', params: { height: '999999999' } }, -32603],
  ])('%s gets its error', async (_, body, code) => {
    expect((await http(testnet.url, { body })).json.error.code).toBe(code);
  });

  test('bytes that are no transaction get a parse error', async () => {
    const { result } = await rpc(testnet.url, 'broadcast_tx_sync', { tx: 'aGVsbG8=' });
    expect(result).toMatchObject({ code: 2, codespace: 'sdk' });
  });
});
