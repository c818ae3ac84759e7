import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonMistake } from '@/lib/text/json';
import { fragileNumber, readPlain } from './plain';
import { readJson } from './read';
import { JsonNumber } from './value';
import { visibleJson } from './visible';

test.each(['9007199254740992', '-9007199254740993', '10000000000000000000', '1.50', '1e3', '-0'])(
  '%s never becomes a JavaScript number',
  (text) => {
    expect(fragileNumber(readJson(`{"a":[1,${text}]}`).value)).toBe(text);
    expect(readPlain(text)).toBeInstanceOf(JsonNumber);
    expect(JSON.stringify(readPlain(text))).toContain(text);
  },
);

test('anything else reads as JSON.parse reads it', () => {
  const text = '{"a":[9007199254740991,-1,0.5,"9007199254740993",null,true],"__proto__":{}}';
  expect(JSON.stringify(readPlain(text))).toBe(text);
  expect(fragileNumber(readJson(text).value)).toBeUndefined();
  expect(readPlain('{"a":1,"a":2}')).toBeUndefined();
});

test('escapes show what is invisible, and change no meaning', () => {
  expect(visibleJson('"a\u202eb\u{e0041}é"')).toBe('"a\\u202eb\\udb40\\udc41é"');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'\\"a\u200b\u2028\x85🪐') }), (text) => {
      expect(JSON.parse(visibleJson(JSON.stringify(text)))).toBe(text);
    }),
  );
});

test('JSON that is typed in other forms gets a position, and may not repeat a key', () => {
  expect(jsonMistake('{"a":\n1,}')).toMatch(/line 2, column 3/);
  expect(jsonMistake('{"a":1,"a":2}')).toMatch(/duplicate key/);
  expect(jsonMistake('')).toBeUndefined();
});
