import fc from 'fast-check';

export const PROTOTYPE_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'toJSON'];

export const ODD_NUMBERS = [
  ...['0', '-0', '-1', '0.5', '1e400', '-1e400', '1e-400', '1e21', '8640000000000001'],
  ...[2n ** 31n, 2n ** 53n + 1n, 2n ** 64n, 2n ** 128n, 2n ** 256n].map(String),
  '9'.repeat(5_000),
];

/** Controls, invisible marks, half a pair, other scripts' digits, and letters that change length. */
const ODD_CHARACTERS = Array.from(
  '\0\r\n\t\u001b\u00a0\u200b\u202e\u2028\ufeff\ufffd\ud800é😀İßﷺ９٣²',
);

const PUNCTUATION = [...Array.from('"\'\\,.:~%&=#$/-+*()[]{}<>'), '\\u', '<!--', '<![CDATA['];

const BRACKETS = [
  ['[', ']'],
  ['{"a":', '}'],
  ['(', ')'],
  ['<a>', '</a>'],
  ['<</A', '>>'],
];

/** On both sides of the usual limits, and deep enough to overflow a stack. */
export const depth = fc.constantFrom(2, 9, 33, 65, 190, 20_000);

/** Anywhere, and not mostly at the ends as fast-check would have it. */
export const place = fc.noBias(fc.nat());

function edits(words: readonly string[], encode: (text: string) => string) {
  const word = fc
    .oneof(
      ...[ODD_CHARACTERS, ODD_NUMBERS, PROTOTYPE_KEYS, [...PUNCTUATION, ...words]].map((list) =>
        fc.constantFrom(...list),
      ),
    )
    .map(encode);
  return fc.oneof(
    fc.record({ flip: fc.nat(7) }),
    fc.record({ remove: fc.constantFrom(1, 2, 8, 64, Infinity) }),
    fc.record({ insert: word, remove: fc.nat(4) }),
    fc.record({ digits: fc.constantFrom(...ODD_NUMBERS).map(encode) }),
    fc.record({ copyFrom: place, length: fc.nat(200) }),
    fc.record({ repeat: fc.constantFrom(2, 70, 5_000), length: fc.integer({ min: 1, max: 24 }) }),
    fc.record({ nest: fc.constantFrom(...BRACKETS), depth, length: fc.nat(12) }),
  );
}

function rewrite(whole: string, rest: string, edit): string {
  const [span, after] = [rest.slice(0, edit.length), rest.slice(edit.length)];
  if ('flip' in edit) {
    return String.fromCharCode(rest.charCodeAt(0) ^ (1 << edit.flip)) + rest.slice(1);
  }
  if ('remove' in edit) return (edit.insert ?? '') + rest.slice(edit.remove);
  if ('digits' in edit) return rest.replace(/\d+/, edit.digits);
  if ('repeat' in edit) return span.repeat(edit.repeat) + after;
  if ('nest' in edit) {
    return edit.nest[0].repeat(edit.depth) + span + edit.nest[1].repeat(edit.depth) + after;
  }
  const from = edit.copyFrom % (whole.length + 1);
  return whole.slice(from, from + edit.length) + rest;
}

/** One to three edits, as a function that makes them in any text. */
export function damage(words: readonly string[] = [], encode = (text: string) => text) {
  const placed = fc.tuple(place, edits(words, encode));
  return fc.array(placed, { minLength: 1, maxLength: 3 }).map(
    (list) => (sample: string) =>
      list.reduce((text, [at, edit]) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + rewrite(text, text.slice(start), edit);
      }, sample),
  );
}

/** `words` are those of the format, to be put in beside the general ones. */
export const mutatedText = (samples: readonly string[], words?: readonly string[]) =>
  fc.tuple(fc.constantFrom(...samples), damage(words)).map(([sample, edit]) => edit(sample));

export const byteDamage = (words?: readonly string[]) =>
  damage(words, (text) => Buffer.from(text).toString('latin1')).map(
    (edit) => (sample: Uint8Array) =>
      Buffer.from(edit(Buffer.from(sample).toString('latin1')), 'latin1'),
  );

export const mutatedBytes = (samples: readonly Uint8Array[], words?: readonly string[]) =>
  fc.tuple(fc.constantFrom(...samples), byteDamage(words)).map(([sample, edit]) => edit(sample));
