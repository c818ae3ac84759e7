import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDigits, plainDigits } from './format';
import { parseAmount, parseAmountUpTo } from './parse';

const asset = { denom: 'uorr', symbol: 'ORR', decimals: 6 };

test.each([
  ['1.5', 1_500_000n],
  ['1,5', 1_500_000n],
  [',5', 500_000n],
  ['5.', 5_000_000n],
  ['0,125', 125_000n],
  ['1.000', 1_000_000n],
  ['1234,567', 1_234_567_000n],
  ['1 000.5', 1_000_500_000n],
  ['1\u202f000,5', 1_000_500_000n],
  ["1'000.5", 1_000_500_000n],
  ['1,000.5', 1_000_500_000n],
  ['1.000,5', 1_000_500_000n],
  ['1,000,000', 1_000_000_000_000n],
  ['1.000.000', 1_000_000_000_000n],
  ['1,00,000', 100_000_000_000n],
  ['0.000 001', 1n],
  ['\u200b\t12\u00a0\n', 12_000_000n],
  ['1.50000000', 1_500_000n],
  ['１２．５', 12_500_000n],
  ['١٢٫٥', 12_500_000n],
  ['2.5 orr', 2_500_000n],
])('reads %j', (text, units) => {
  expect(parseAmount(text, asset)).toEqual({ kind: 'amount', amount: { units, asset } });
});

test.each([
  ['1,000', ['1000', '1']],
  ['10,000', ['10000', '10']],
  ['12,340', ['12340', '12.34']],
])('asks about %j', (text, readings) => {
  expect(parseAmount(text, asset)).toEqual({ kind: 'ambiguous', readings });
});

test.each([
  ['-1', /negative/],
  ['1e21', /exponent/],
  ['0x10', /Use digits/],
  ['2²', /Use digits/],
  ['5 USD', /Use digits/],
  ['.', /Use digits/],
  ['1 5', /threes/],
  ['1.2.3', /one decimal mark/],
  ['1,5.0', /threes/],
  ['0,100.5', /threes/],
  ['1.0000001', /ORR has 6 decimal places/],
  ['9'.repeat(80), /more than a chain can count/],
  ['1'.repeat(1_000_000), /too long/],
])('refuses mistake %#', (text, reason) => {
  expect(parseAmount(text, asset)).toEqual({
    kind: 'invalid',
    reason: expect.stringMatching(reason),
  });
});

test('never guesses decimals', () => {
  const unknown = { denom: 'ibc/27394', symbol: 'ibc/27394' };
  expect(parseAmount('15', unknown).amount.units).toBe(15n);
  expect(parseAmount('1.5', unknown).reason).toMatch(/decimals are unknown/);
});

test('holds an amount to what is available', () => {
  const available = { units: 2_000_000n, asset };
  expect(parseAmountUpTo('2', available).kind).toBe('amount');
  expect(parseAmountUpTo('2.000001', available).reason).toMatch(/more than the 2 ORR/);
  expect(parseAmountUpTo('0.', available).kind).toBe('empty');
});

const amounts = fc.record({
  units: fc.oneof(fc.bigInt(0n, 2n ** 256n - 1n), fc.bigInt(0n, 10n ** 7n)),
  asset: fc.integer({ min: 0, max: 36 }).map((decimals) => ({ ...asset, decimals })),
});

test('what a field is given reads back exactly, with a point or a comma', () => {
  fc.assert(
    fc.property(amounts, fc.constantFrom('.', ','), (amount, mark) => {
      const parsed = parseAmount(plainDigits(amount).replace('.', mark), amount.asset);
      if (parsed.kind === 'ambiguous') expect(parsed.readings[1]).toBe(plainDigits(amount));
      else expect(parsed.amount).toEqual(amount);
    }),
    { numRuns: 1_000 },
  );
});

test('what a page shows can be pasted back', () => {
  fc.assert(
    fc.property(amounts, (amount) => {
      const parsed = parseAmount(formatDigits(amount), amount.asset);
      if (parsed.kind === 'ambiguous') expect(parsed.readings[0]).toBe(plainDigits(amount));
      else expect(parsed.amount).toEqual(amount);
    }),
    { numRuns: 1_000 },
  );
});

test('no text makes it throw, and an amount keeps every digit that was typed', () => {
  const significant = (text) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'0019 ,.e-') }), (text) => {
      const { amount } = parseAmount(text, asset);
      if (amount) expect(significant(String(amount.units))).toBe(significant(text));
    }),
    { numRuns: 5_000 },
  );
});
