import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from './csv';

const line = (...cells) => toCsv([cells]).slice(1, -2);

test('writes UTF-8 for Excel, with figures bare and text quoted', () => {
  expect(toCsv([['é, "x"\ny', { digits: '-1.5' }, ''], ['b']])).toBe(
    '\uFEFF"é, ""x""\ny",-1.5,\r\n"b"\r\n',
  );
});

test.each([
  '=1+1',
  '+1',
  '-2+3',
  '@SUM(A1)',
  ' =1',
  '\u200b=1',
  '＝1',
  '007',
  '1e5',
  '1-2',
  'SEPT2',
  'TRUE',
  '12:30 PM',
  '50%',
])('keeps %j as text', (text) => {
  expect(line(text)).toBe(`"'${text}"`);
});

test.each(['Send 5 ORR', 'a-b', 'orrery-1', 'May', '5A'.repeat(32)])('leaves %j alone', (text) => {
  expect(line(text)).toBe(`"${text}"`);
});

test('no formula starts a cell, whichever separator a spreadsheet splits at', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;\t\r\n" \'a1') });
  fc.assert(
    fc.property(text, (cell) => {
      for (const piece of line(cell).split(/[;\t\r\n]/))
        expect(piece).not.toMatch(/^["\s]*[=+\-@]/);
      expect(line(cell).slice(1, -1).replaceAll('""', '"').replaceAll("'", '')).toBe(
        cell.replaceAll("'", ''),
      );
    }),
    { numRuns: 2_000 },
  );
});
