import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_JSON_DEPTH, readJson } from './read';
import { writeJson } from './value';

const again = (text) => writeJson(readJson(text).value);

it('keeps every digit, and keys that mean something to JavaScript', () => {
  const text = '{"a":18446744073709551615,"b":[-1.50e3],"__proto__":{"isLosslessNumber":true}}';
  expect(again(text)).toBe(text);
  expect(again(`\uFEFF ${text}\r\n`)).toBe(text);
});

it('writes what JSON.stringify writes, on one line and indented', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const read = readJson(JSON.stringify(value)).value;
      expect(writeJson(read)).toBe(JSON.stringify(value));
      expect(writeJson(read, '  ')).toBe(JSON.stringify(value, null, 2));
    }),
  );
});

it('accepts no text that JSON.parse refuses', () => {
  const piece = fc.constantFrom(...'{}[]",:.-+e01 \\', 'true', '"a"');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
      if ('value' in readJson(text)) expect(() => JSON.parse(text)).not.toThrow();
    }),
    { numRuns: 5_000 },
  );
});

it.each([
  ['{\n  "a": 1,\n  "b" 2\n}', /colon ':' expected.*line 3, column 7/],
  ['{“a”:1}', /curly quote.*line 1, column 2/],
  ['{"a":1,"a":2}', /duplicate key 'a'.*column 9/],
  ['[.5]', /array item expected.*column 2/],
  ['', /reached end of input/],
  ['['.repeat(MAX_JSON_DEPTH + 1), /more than 64 deep/],
  [' '.repeat(1_000_001), /over 1,000,000/],
])('says what is wrong, and where (%#)', (text, mistake) => {
  expect(readJson(text).mistake).toMatch(mistake);
});

it('does not count brackets inside text as depth', () => {
  const text = `"\\"${'['.repeat(100)}"`;
  expect(again(text)).toBe(text);
});
