import { expect, test } from 'vitest';
import { balancePlan } from './templates/balance';
import { balancesIn, conditionWords } from './words';

const asset = { denom: 'uorr', symbol: 'ORR', decimals: 6 };
const level = { units: 5_000_000n, asset };
const { variables, executions } = balancePlan({
  watched: 'a',
  op: 'lt',
  level,
  to: 'b',
  amount: level,
}).program;

const wordsWith = (declared, assets) =>
  conditionWords(executions[0].condition, { balances: balancesIn(declared, { assets }) });

test('gives the level of a balance in whole coins, only where it is sure of the asset', () => {
  expect(wordsWith(variables, [asset])).toBe('balance is below 5 ORR');
  expect(wordsWith(variables, [])).toBe('balance is below 5,000,000 base units of uorr');
  const preset = { query: { ...variables[0].query, reinitialize: false, value: '1' } };
  expect(wordsWith([preset], [asset])).toBe('balance is below 5000000');
});
