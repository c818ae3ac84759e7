import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHex } from '@/lib/text/bytes';
import { attestationKey, updateDigest } from './key';
import { parsePower, parseRegistration, registrationCode, thresholdWarning } from './rules';

const venue = { chainId: 'demo-1', contract: 'demo1contract' };
const registration = attestationKey(new Uint8Array(32).fill(7), venue).registrationFor('demo1me');
const code = registrationCode(registration);

test('a registration code survives wrapping, quotes and capitals, but not cutting', () => {
  const wrapped = ` "${code.replace(/.{80}/g, '$&\r\n')}"\n`;
  for (const text of [code, wrapped, code.toUpperCase(), `\uFEFF${code}`]) {
    expect(parseRegistration(text)).toEqual(registration);
  }
  for (const text of ['', code.slice(0, -1), code + code, code.replace('key1', 'key2')]) {
    expect(parseRegistration(text)).toBeUndefined();
  }
});

test('power is a whole number that the contract can hold', () => {
  expect([' 1,000 ', '4294967295'].map((text) => parsePower(text, 1))).toEqual([1000, 2 ** 32 - 1]);
  for (const text of ['0', '1.5', '-1', '4294967296']) expect(parsePower(text, 1)).toBeUndefined();
});

test('only a reachable majority goes without a warning', () => {
  expect(thresholdWarning(3, 4)).toBeUndefined();
  expect(thresholdWarning(2, 4)).toContain('no majority');
  expect(thresholdWarning(5, 4)).toContain('nothing is attested');
});

test('moving the border between two fields changes what is signed', () => {
  const data = { chainId: 'far-1', clientId: 1, height: 1n, time: 1n, packets: [] };
  const digest = (text: string, at: number) =>
    toHex(updateDigest({ chainId: text.slice(0, at), contract: text.slice(at) }, data));
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), fc.nat(), (text, cut) => {
      expect(digest(text, cut % text.length)).not.toBe(digest(text, text.length));
    }),
  );
});
