import { expect, test } from 'vitest';
import { exampleChain } from '@/lib/testing/chain';
import { fromCoin, lessFee, toCoin } from './amount';
import { feeFor, gasLimitFor } from './fee';
import { formatAmount } from './format';

const chain = exampleChain();
const amount = (digits, denom = 'uex') => fromCoin(chain, { denom, amount: digits });

test('amounts past 2^53 and 10^21 stay plain and exact', () => {
  const digits = '1000000000000000000000001';
  expect(toCoin(amount(digits)).amount).toBe(digits);
  expect(formatAmount(amount(digits))).toBe('1,000,000,000,000,000,000.000001 EX');
});

test('a loss has a sign, and an unknown asset is in base units', () => {
  expect(formatAmount(amount('-1500'))).toBe('−0.0015 EX');
  expect(formatAmount(amount('1500', 'ufoo'))).toBe('1,500 base units of ufoo');
});

test('a fee is set aside only from its own asset', () => {
  expect(lessFee(amount('100'), amount('30')).units).toBe(70n);
  expect(lessFee(amount('10'), amount('30')).units).toBe(0n);
  expect(lessFee(amount('100', 'ufoo'), amount('30')).units).toBe(100n);
});

test.each([
  ['0.025uex', 100_001n, '2501', 'uex'],
  ['0uex', 100_000n, '0', 'uex'],
  ['140000000000aarch', 99_999_999n, '13999999860000000000', 'aarch'],
  ['0.1ibc/AB12', 10n, '1', 'ibc/AB12'],
])('at %s, %i gas costs %s', (gasPrice, gas, units, denom) => {
  expect(toCoin(feeFor(exampleChain({ gasPrice }), gas))).toEqual({ amount: units, denom });
});

test('each chain has its own margin of gas', () => {
  expect(gasLimitFor(chain, 100_000n)).toBe(140_000n);
  expect(gasLimitFor(exampleChain({ gasMultiplier: 1.1 }), 100_001n)).toBe(110_002n);
});
