import { expect, test } from 'vitest';
import { expectResultOrRefusal, mutatedText } from '@/lib/testing/mutations';
import { plainDigits } from './format';
import { amountMistake, parseAmount } from './parse';

const TYPED = ['1', '0.25', '1,5', '1,000', '1 234 567.89', '1.234.567,89', '１２.５', '12 ORR'];

test.each([
  { denom: 'uorr', symbol: 'ORR', decimals: 6 },
  { denom: 'ibc/AB', symbol: 'ibc/AB' },
])('a damaged amount of $symbol is refused, or reads back as it is shown', (asset) =>
  expectResultOrRefusal(
    mutatedText(TYPED, ['e', 'ORR', ' ', '−']),
    (typed) => {
      const parsed = parseAmount(typed, asset);
      if (parsed.kind !== 'amount') return amountMistake(parsed);
      const { units } = parsed.amount;
      expect(units >= 0n && units < 2n ** 256n).toBe(true);
      expect(parseAmount(plainDigits(parsed.amount), asset)).toEqual(parsed);
    },
    { runs: 1_000 },
  ),
);
