import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCredential, readPresentation } from './pasted';

const web = { type: ['VerifiableCredential'], credentialSubject: { name: 'Mül\u200dler' } };
const presentation = { type: 'VerifiablePresentation', verifiableCredential: [web] };
const COMPACT = 'CSC:/1/2KCE3IQEJB5DCMSL';

test('a Web credential reads the same however it was saved', () => {
  const pretty = JSON.stringify(web, null, 2).replaceAll('\n', '\r\n');
  for (const text of [`\uFEFF ${pretty}\r\n`, JSON.stringify({ id: 'a', credential: web })]) {
    expect(readCredential(text)).toEqual({ format: 'web-semantic', payload: web });
  }
});

test('so does a Compact one', () => {
  const wrapped = COMPACT.replace(/.{8}/g, '$&\r\n ');
  for (const text of [wrapped, `"${COMPACT}"`, COMPACT.toLowerCase(), `{"encoded":"${COMPACT}"}`]) {
    expect(readCredential(text)).toEqual({ format: 'compact', payload: COMPACT });
  }
  expect(readCredential('CSS:/1/AB').format).toBe('compact-semantic');
});

test('a presentation is read alone, or from a callback’s body', () => {
  for (const json of [presentation, { verified: true, presentation }]) {
    expect(readPresentation(JSON.stringify(json))).toEqual({ presentation });
  }
  expect(readPresentation(COMPACT).mistake).toMatch(/anyone could have copied/);
  expect(readPresentation('[]').mistake).toMatch(/not an object/);
});

test.each([
  ['hello', /starts with CSC/],
  [`${COMPACT}0`, /digits 2 to 7/],
  ['eyJh.eyJp.c2ln~WyJ~', /SD-JWT/],
  ['{“type”: 1}', /curly quotes/],
  ['{"type":', /not complete JSON, at line 1, column 9/],
  ['{}', /not a credential/],
  [JSON.stringify(presentation), /is a presentation/],
  [`{"a":${'['.repeat(20_000)}${']'.repeat(20_000)}}`, /nested over 32/],
  ['é'.repeat(32_001), /over 64 kB/],
])('names mistake %#', (text, mistake) => {
  expect(readCredential(text).mistake).toMatch(mistake);
});

test('any other text is a mistake, and never an exception', () => {
  fc.assert(
    fc.property(fc.oneof(fc.json(), fc.string()), (text) => {
      expect(readCredential(text)).toHaveProperty('mistake');
      expect(readPresentation(text)).toHaveProperty('mistake');
    }),
  );
});
