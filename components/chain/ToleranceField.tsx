import { useState } from 'react';
import { TextField } from '@/components/ui/Field';
import { decimal } from '@/lib/amount/decimal';
import { parseAmount } from '@/lib/amount/parse';
import { PERCENT } from '@/lib/amount/percent';

const MOST = decimal('0.2');

/** How far a figure may move before a transaction fails, as a decimal, and the state of its field. */
export function useTolerance(initial: string) {
  const [value, onChange] = useState(initial);
  const parsed = parseAmount(value, PERCENT);
  const tolerance =
    parsed.kind === 'amount' && parsed.amount.units <= MOST ? parsed.amount.units : undefined;
  const error = tolerance === undefined ? 'Enter a percentage from 0 to 20.' : undefined;
  return [tolerance, { value, onChange, error }] as const;
}

type ToleranceFieldProps = ReturnType<typeof useTolerance>[1] & { label?: string; hint?: string };

export function ToleranceField(field: ToleranceFieldProps) {
  return (
    <TextField
      label="Tolerance"
      inputMode="decimal"
      hint="If an amount moves by more before this is in a block, nothing happens."
      suffix={<span className="pr-2 text-muted">%</span>}
      {...field}
    />
  );
}
