import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NetworkFileError, parseNetwork, readNetworkFile } from './read-network';

const CHAIN = {
  chainId: 'example-1',
  name: 'Éxample',
  rpc: ['https://rpc.example.org'],
  bech32Prefix: 'example',
  gasPrice: '0.025uex',
  contracts: { polls: 'example1abc' },
};
const file = (chain = {}, rest = {}) => ({ version: 1, chains: [{ ...CHAIN, ...chain }], ...rest });
const TEXT = JSON.stringify(file(), null, 2);
const CLEAN = parseNetwork(file());

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['spaces around values', Buffer.from(TEXT.replace(/"([^"]+)"(?=,?\n)/g, '" $1 "'))],
  ['a trailing slash', Buffer.from(TEXT.replace('.org', '.org/'))],
  ['an upper-case address', Buffer.from(TEXT.replace('example1abc', 'EXAMPLE1ABC'))],
  ['a space in the gas price', Buffer.from(TEXT.replace('0.025uex', '0.025 uex'))],
])('a file with %s is the same network', (_, bytes) => {
  expect(bytes.equals(Buffer.from(TEXT))).toBe(false);
  expect(readNetworkFile(bytes)).toEqual(CLEAN);
});

test.each([
  [file({ gasPrice: undefined }), 'chains[0].gasPrice: is missing'],
  [file({ gasPrice: '0,025uex' }), 'chains[0].gasPrice: expected a price and a denom'],
  [file({ rpc: [] }), 'chains[0].rpc'],
  [file({ rpc: [CHAIN.rpc[0], 'javascript:alert(1)'] }), 'chains[0].rpc[1]: expected an address'],
  [file({ rpc: ['https://me:secret@rpc.example.org'] }), 'must not hold a user name or password'],
  [file({ assets: [{ denom: 'uex', symbol: 'EX' }] }), 'chains[0].assets[0].decimals: is missing'],
  [file({ local: true }), 'chains[0].local: a local chain runs on this computer'],
  [file({ local: true, rpc: ['http://localhost.example.org'] }), 'chains[0].local'],
  [file({ local: true, rpc: ['http://127.0.0.1.example.org'] }), 'chains[0].local'],
  [file({}, { devUrl: 'http://127.0.0.1:26657' }), 'devUrl: only a network of local chains'],
  [file({}, { version: 2 }), 'version: expected 1'],
  [file({}, { chains: [CHAIN, CHAIN] }), 'chains[1].chainId: is listed twice'],
  [file({}, { chains: [] }), 'chains'],
  [file({ name: 'A\u001b[2J' }), 'chains[0].name: has a line break or another control character'],
  [file({ contracts: { '\u001b[2J': 5 } }), 'chains[0].contracts. [2J: expected text'],
  [[], 'is a JSON object'],
])('names mistake %#', (json, message) => {
  expect(() => parseNetwork(json)).toThrow(message);
});

test.each([
  [Buffer.alloc(1_000_001, ' '), 'over 1 MB'],
  [Buffer.from(TEXT, 'latin1'), 'not UTF-8 or UTF-16'],
  [Buffer.from(TEXT.slice(0, 50)), 'not valid JSON'],
  [Buffer.from(TEXT.replace('1,', '1')), 'not valid JSON on line 3'],
  [Buffer.from(' \n'), 'empty'],
])('refuses unreadable file %#', (bytes, message) => {
  expect(() => readNetworkFile(bytes)).toThrow(message);
});

test('any value in any field gives a network or a named mistake', () => {
  const fields = Object.keys(CLEAN.chains[0]);
  fc.assert(
    fc.property(fc.constantFrom(...fields), fc.jsonValue(), (field, value) => {
      try {
        expect(parseNetwork(file({ [field]: value })).version).toBe(1);
      } catch (error) {
        expect(error).toBeInstanceOf(NetworkFileError);
        expect(error.message).toMatch(/^chains\[0\]\./);
        expect(error.message).not.toContain('Invalid ');
      }
    }),
    { numRuns: 1_000 },
  );
});
