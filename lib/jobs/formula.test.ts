import fc from 'fast-check';
import { expect, it } from 'vitest';
import { attempt } from './engine/mistake';
import { calculate, writeNumber } from './engine/number';
import { pathOf, selectorOf } from './engine/selector';
import { readFormula, writeFormula, writeName } from './formula';
import { formulas } from './testing/programs';

const readings = { time: 100n, height: 7n, value: () => '6' };
const worth = (text, domain = 'decimal') =>
  writeNumber(domain, calculate(domain, readFormula(text), readings));

it('reads back what it writes', () => {
  fc.assert(
    fc.property(
      formulas,
      (formula) => void expect(readFormula(writeFormula(formula))).toEqual(formula),
    ),
  );
});

it.each([
  ['2 + 3 * 4', '14'],
  ['10 - 3 - 2', '5'],
  ['12 / (2 * 3)', '2'],
  ['ceil(time / block_height)', '15'],
  ['$debt × 1,5', '9'],
  ['$warp.variable.debt * .5', '3'],
  ['１,000,000.5', '1000000.5'],
  ['sqrt(2)', '1.414213562373095048'],
])('works out %s', (text, value) => {
  expect(worth(text)).toBe(value);
});

it('rounds signed division towards zero', () => {
  expect(worth('-7 / 2', 'int')).toBe('-3');
});

it.each([
  ['1,000', /two ways. Write 1000 or 1.000/],
  ['1.2.3', /is not a number/],
  ['1e3', /found e3/],
  ['(1 + 2', /Expected \) at the end/],
  ['2 *', /a number or a variable at the end/],
  ['sqrt 4', /Expected \(/],
  ['('.repeat(401), /over 400 characters/],
  ['1 / (2 - 2)', /Division by zero/],
  ['1 - 2', /out of range/],
])('says what is wrong with a formula (%#)', (text, mistake) => {
  expect(attempt(() => worth(text)).mistake).toMatch(mistake);
});

it('quotes a name that could pass for something else', () => {
  expect(['time', 'a-b', '5', 'debt'].map((name) => writeName(`$warp.variable.${name}`))).toEqual([
    '‘time’',
    '‘a-b’',
    '‘5’',
    'debt',
  ]);
});

it('selects by any path, and refuses what it would have to pass over', () => {
  const path = ['a', 0, 'ibc/27.x', 12, '0'];
  expect(pathOf(selectorOf(path))).toEqual(path);
  for (const selector of [
    '',
    'a.b',
    '$.',
    '$..a',
    '$.*',
    '$[-1]',
    '$[0]x',
    '$[?(@.a)]',
    `$${'.a'.repeat(17)}`,
  ]) {
    expect(attempt(() => pathOf(selector)).mistake).toMatch(/^Invalid selector/);
  }
});
