import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fromHex, toHex, toUtf8 } from '@/lib/text/bytes';
import { linkTo, readLink } from './link';
import { findingIn } from './probe/finding';
import { labelMistake, parseCodeId } from './rules';
import { cliSnippet, shellWord } from './snippets/cli';
import { decodeKey, decodeValue } from './state/decode';

const awkward = fc.string({
  unit: fc.constantFrom(...'\'"\\$`!*?~#&;|<>(){}[]=%+ \t\na-é🪐', '$HOME', '$(echo x)'),
});

/** The words that a real shell makes of a command line. */
function wordsOf(line: string) {
  const script = `wasmd() { printf '%s\\0' "$@"; }; KEY='my key'; ${line}`;
  return execFileSync('sh', ['-c', script], { encoding: 'utf8' }).split('\0').slice(0, -1);
}

test('a shell reads every quoted word back unchanged', () => {
  fc.assert(
    fc.property(fc.array(awkward, { minLength: 20, maxLength: 40 }), (words) => {
      expect(wordsOf(`wasmd ${words.map(shellWord).join(' ')}`)).toEqual(words);
    }),
    { numRuns: 20 },
  );
});

const CALL = {
  kind: 'instantiate',
  codeId: 7n,
  label: "it's $HOME",
  admin: '',
  json: '{"n":18446744073709551615,"s":"it\'s `x` \\" \\\\ & + #"}',
  funds: [
    { denom: 'uorr', amount: '5' },
    { denom: 'ibc/AB', amount: '1' },
  ],
};

test('the command has the call’s own words', () => {
  const chain = { chainId: 'a b', gasPrice: '0.025uorr', rpc: ['http://127.0.0.1:1/?a&b'] };
  expect(wordsOf(cliSnippet(CALL, chain))).toEqual([
    ...['tx', 'wasm', 'instantiate', '7', CALL.json, '--label', CALL.label, '--no-admin'],
    ...['--amount', '1ibc/AB,5uorr', '--from', 'my key', '--chain-id', 'a b', '--gas', 'auto'],
    ...['--gas-adjustment', '1.4', '--gas-prices', '0.025uorr', '--node', chain.rpc[0]],
    ...['--output', 'json'],
  ]);
});

test('a link gives back its call', () => {
  fc.assert(
    fc.property(awkward, (label) => {
      const { path, fragment } = linkTo({ ...CALL, label }, 'c-1');
      const { hash } = new URL(`http://localhost${path}#${fragment}`);
      expect(path).toBe('/console/new');
      expect(readLink(hash).filling).toEqual({
        ...{ kind: 'instantiate', on: 'c-1', code: '7', label, admin: '', json: CALL.json },
        funds: CALL.funds.toReversed(),
      });
    }),
  );
});

test.each([
  ['#call=execute&funds=1.5uorr', /funds/],
  ['#call=execute&funds=-1uorr', /funds/],
  ['#v=2&call=execute', /later release/],
  [`#call=query&msg=${'1'.repeat(400_000)}`, /over 400,000/],
])('a faulty link fills nothing (%#)', (fragment, mistake) => {
  expect(readLink(fragment)).toEqual({ mistake: expect.stringMatching(mistake) });
});

test('labels and code ids are checked as wasmd checks them', () => {
  expect(labelMistake('é'.repeat(64))).toBeUndefined();
  expect(labelMistake('é'.repeat(65))).toMatch(/128 bytes/);
  expect(labelMistake('a\u202eb')).toMatch(/printable/);
  expect([' #12 ', '0', '1.5'].map(parseCodeId)).toEqual([12n, undefined, undefined]);
});

test.each([
  [
    'unknown variant `orrery_probe`, expected one of `a`, `b_c`, `d`: query failed',
    ['a', 'b_c', 'd'],
  ],
  ['unknown variant `orrery_probe`, expected `a` or `b`: failed [/x/y.go:1] `z`', ['a', 'b']],
  ['unknown variant `orrery_probe`, expected `a` at line 1 column 15', ['a']],
  ['Unknown variant orrery_probe. Expected one of a, b_c: execute failed', ['a', 'b_c']],
  ['unknown variant `orrery_probe`, there are no variants: failed', []],
])('the names are found in “%s”', (log, names) => {
  expect(findingIn(`Error parsing into type a::Msg: ${log}`)).toEqual({ kind: 'variants', names });
});

test('a contract that refuses unknown fields lists them all', () => {
  const { fields } = findingIn('unknown field `orrery_probe`, expected `a` or `b`: failed');
  expect(fields).toEqual({ a: null, b: null });
});

const text = (words) => toHex(toUtf8(words));
const sized = (hex) => (hex.length / 2).toString(16).padStart(4, '0') + hex;

test.each([
  [text('config'), undefined, ['config']],
  [sized(text('m')) + sized(text('é')) + text('b'), 'm', ['é', 'b']],
  [sized(text('m')) + 'ffffffffffffffff', 'm', ['18446744073709551615']],
  [sized(text('m')) + sized('00000007') + '0000000000000100', 'm', ['7', '256']],
  [sized(text('m')) + sized('ff'.repeat(20)) + '000102', 'm', [`0x${'ff'.repeat(20)}`, '0x000102']],
  ['00ff01', undefined, ['0x00ff01']],
])('the key %s is decoded', (hex, map, parts) => {
  const key = decodeKey(fromHex(hex));
  expect([key.map, key.parts.map((part) => part.text)]).toEqual([map, parts]);
});

test('a value that is not JSON is text or hex', () => {
  expect(decodeValue(toUtf8('plain'))).toEqual({ text: 'plain' });
  expect(decodeValue(fromHex('0aff'))).toEqual({ text: '0x0aff' });
});
