import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { parseMnemonic } from './mnemonic';
import { askHidden } from './prompt';

const { mnemonic } = LOCAL_ACCOUNTS[0];
const words = mnemonic.split(' ');

test.each([
  ['in capitals', mnemonic.toUpperCase()],
  ['with stray spaces', `\ufeff  ${words.join(' \u00a0\t')} \n`],
  ['a word to a line', words.join('\r\n')],
  ['numbered', words.map((word, index) => `${index + 1}. ${word}`).join('\n')],
  ['quoted, with commas', `“${words.join(', ')}”`],
])('reads a phrase %s', (_, pasted) => {
  expect(parseMnemonic(pasted)).toBe(mnemonic);
});

test.each([
  [
    words.slice(1),
    `A recovery phrase has 12, 15, 18, 21 or 24 words, and this one has ${words.length - 1}.`,
  ],
  [
    words.with(2, `${words[2]}zz`),
    'Word 3 of the recovery phrase is not in the English BIP-39 list. Check its spelling.',
  ],
  [
    Array(12).fill('zoo'),
    'The recovery phrase fails its checksum: a word is wrong or out of order.',
  ],
])('names a fault without quoting a word %#', (given, message) => {
  expect(() => parseMnemonic(given.join(' '))).toThrow(expect.objectContaining({ message }));
});

test('the prompt shows nothing, and takes a paste with empty lines whole', async () => {
  const terminal = { input: new PassThrough(), output: new PassThrough() };
  const answer = askHidden('Phrase: ', terminal);
  terminal.input.write(`${words.slice(0, 6).join(' ')}\r\r${words.slice(6).join(' ')}x`);
  await new Promise(setImmediate);
  terminal.input.write('\x7f\r\r');

  expect(parseMnemonic(await answer)).toBe(mnemonic);
  expect(String(terminal.output.read())).toBe('Phrase: \n');
});

test('Ctrl-C ends the prompt', async () => {
  const terminal = { input: new PassThrough(), output: new PassThrough() };
  const answer = askHidden('Phrase: ', terminal);
  terminal.input.write('some words\x03');
  await expect(answer).rejects.toThrow('Nothing was signed');
});
