import { describe, expect, test } from 'vitest';
import { toBase64 } from '@/lib/text/bytes';
import { actionText } from './action-text';
import { actionFile, actionFragment, readAction, readActionFile } from './handover';
import { messageMistake, readData, readPayload, readSignature } from './signatures';

const BYTES = Uint8Array.from({ length: 64 }, (_, position) => 255 - position);
const SIGNATURE = toBase64(BYTES);
const ACTION = {
  msgs: [{ bank: { send: { to_address: 'é', amount: [{ denom: 'uorr', amount: '5' }] } } }],
  signed: { chain_id: 'a-1', account: 'a1', generation: 0, expires: 9, signature: SIGNATURE },
  nonce: '18446744073709551615',
};
const FILE = actionFile(ACTION);
const LINK = `https://example.org/smart-accounts/submit?chain=a-1#${actionFragment(ACTION)}`;

describe('a handed-over action', () => {
  test.each([
    ['a link', LINK],
    ['a link that mail has wrapped', ` <${LINK.replace(/.{72}/g, '$&\r\n')}>.`],
    ['a file', FILE],
    ['a file from Notepad', `\uFEFF${FILE.replaceAll('\n', '\r\n')}`],
    ['a file in UTF-16', Buffer.from(`\uFEFF${FILE}`, 'utf16le')],
  ])('is read from %s', async (_, contents) => {
    expect(await readActionFile(new Blob([contents]))).toEqual(ACTION);
  });

  test.each([
    ['', /is empty/],
    ['hello', /not a signed action, or a link/],
    [LINK.slice(0, -9), /cut short/],
    [FILE.slice(0, -1), /not JSON.*line \d+, column \d+/],
    ['[]', /not a signed action/],
    ['['.repeat(100_000), /nested more than/],
    [' '.repeat(300_001), /over 300 kB/],
    [FILE.replace('"version": 1', '"version": 2'), /not version 1/],
    [FILE.replace('"version": 1', '"version": "1"'), /“version” is missing or is not valid/],
    [FILE.replace('615', '616'), /“nonce” is missing or is not valid/],
    [FILE.replace('"expires": 9', '"expires": 900000000000000'), /“signed.expires”/],
    [FILE.replace('"5"', '9007199254740993'), /above 2⁵³/],
    [FILE.replace('"nonce"', '"nonce": "1", "nonce"'), /duplicate key/],
    [actionFile({ ...ACTION, msgs: [] }), /“msgs”/],
  ])('is refused with its cause (%#)', (text, cause) => {
    expect(() => readAction(text)).toThrow(cause);
  });

  test('is refused from a file that is too large, or not text', async () => {
    const read = (bytes) => readActionFile(new Blob([bytes]));
    await expect(read(new Uint8Array(300_001))).rejects.toThrow(/over 300 kB/);
    await expect(read(Uint8Array.of(0x89, 0x50, 0xff))).rejects.toThrow(/not text/);
  });
});

test.each([
  ` "${SIGNATURE}"\n`,
  Buffer.from(BYTES).toString('base64url'),
  `0x${Buffer.from(BYTES).toString('hex').toUpperCase()}`,
  JSON.stringify({ pub_key: {}, signature: SIGNATURE }),
])('a signature is read from %s', (typed) => {
  expect(readSignature(typed)).toEqual({ value: SIGNATURE });
});

test('a field that cannot be read says what it takes', () => {
  expect(readSignature('not one!').mistake).toMatch(/base64, as hex/);
  expect(readData('abc', 'hex').mistake).toMatch(/not hex/);
  expect(readData('a'.repeat(20_001), 'text').mistake).toMatch(/over 20,000/);
  expect(readPayload('{').mistake).toMatch(/neither/);
  expect(readPayload('{"a":1}')).toEqual({ value: { a: 1 } });
});

test('the text of an action cannot be signed as a message', () => {
  expect(messageMistake(actionText(ACTION))).toMatch(/could spend/);
  expect(messageMistake('Hello')).toBeUndefined();
});
