import type { Amount } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';

export function AmountText({ amount, signed }: { amount: Amount; signed?: boolean }) {
  return (
    <span className="tabular-nums" title={amount.asset.denom}>
      {signed && amount.units > 0n && '+'}
      {formatAmount(amount)}
    </span>
  );
}
