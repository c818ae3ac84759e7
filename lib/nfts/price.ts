import type { Asset } from '@/lib/amount/amount';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { MAX_UNITS } from '@/lib/amount/units';

export function readPrice(text: string, asset: Asset): { units?: bigint; mistake?: string } {
  const parsed = parseAmount(text, asset);
  if (parsed.kind !== 'amount' || parsed.amount.units === 0n) {
    return { mistake: amountMistake(parsed) ?? 'Enter a price above zero.' };
  }
  const { units } = parsed.amount;
  return units > MAX_UNITS ? { mistake: 'That is more than a contract can count.' } : { units };
}
