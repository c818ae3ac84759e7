import { toBech32 } from '@cosmjs/encoding';
import { expect, test } from 'vitest';
import { exampleChain } from '@/lib/testing/chain';
import { parseAddress } from './address';

const chain = exampleChain();
const addressOf = (length, prefix = 'example') => toBech32(prefix, new Uint8Array(length).fill(7));

test('takes an address as it is pasted', () => {
  const address = addressOf(20);
  const expected = { kind: 'address', address, isContract: false };
  expect(parseAddress(`\u200e ${address.toUpperCase()}\n`, chain)).toEqual(expected);
  expect(parseAddress(addressOf(32), chain).isContract).toBe(true);
});

test.each([
  [addressOf(20, 'osmo'), /another chain \(osmo\)/],
  [addressOf(20, 'examplevaloper'), /another chain/],
  [addressOf(20).replace(/.$/, 'b'), /has a mistake/],
  [addressOf(19), /length/],
  ['0x52908400098527886E0F7030069857D2E4169EE7', /not an address.*start with example1/],
])('refuses %s', (text, reason) => {
  expect(parseAddress(text, chain).reason).toMatch(reason);
});
