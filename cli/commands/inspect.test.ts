import { expect, test } from 'vitest';
import { MAX_NETWORK_FILE_BYTES, parseNetwork } from '@/config/read-network';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { NETWORK_FILE, orrery } from '../testing/orrery';

const json = JSON.stringify(NETWORK_FILE);

function inspect(content: string | Uint8Array) {
  return orrery(['inspect', 'network.json'], tempFolder({ 'network.json': content })).ended;
}

test.each([
  ['a clean file', json],
  ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['a file of exactly the limit', json.padStart(MAX_NETWORK_FILE_BYTES)],
])('prints what the app reads from %s', async (_, content) => {
  const { code, stdout, stderr } = await inspect(content);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual(parseNetwork(NETWORK_FILE));
});

test.each([
  ['not valid JSON', '{'],
  ['chains[0].gasPrice', json.replace('0.025udemo', 'cheap')],
  ['over 1 MB', json.padEnd(MAX_NETWORK_FILE_BYTES + 1)],
])('exits 1 and says: %s', async (cause, content) => {
  const { code, stdout, stderr } = await inspect(content);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^network.json is not a valid network file.\n.*\n$/);
  expect(stderr).toContain(cause);
});

test('stops reading a file that never ends', async () => {
  expect((await orrery(['inspect', '/dev/zero']).ended).stderr).toContain('over 1 MB');
});

test('says when it is given a folder', async () => {
  const { code, stderr } = await orrery(['inspect', '.']).ended;
  expect({ code, stderr }).toEqual({ code: 1, stderr: 'Cannot read .: it is a folder.\n' });
});
