import { SelectField, TextAreaField, TextField, type TextFieldProps } from '@/components/ui/Field';
import { assetOf } from '@/lib/amount/amount';
import { useNetwork } from '@/context/network';
import type { DraftCoin } from '@/lib/jobs/draft/draft';
import { attempt } from '@/lib/jobs/engine/mistake';
import { useAssets } from '../hooks';

export const ROW = 'grid items-start gap-3 sm:grid-cols-2';

export interface Editing<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

type CheckedFieldProps = TextFieldProps & {
  /** Throws the `JobMistake` that the field shows. */
  read?: (typed: string) => unknown;
  rows?: number | undefined;
};

export function CheckedField({ read, rows, ...field }: CheckedFieldProps) {
  const error = field.value.trim() === '' ? undefined : attempt(() => read?.(field.value)).mistake;
  return rows ? (
    <TextAreaField {...field} rows={rows} error={error} />
  ) : (
    <TextField spellCheck={false} autoCapitalize="none" {...field} error={error} />
  );
}

interface CoinFieldProps extends Editing<DraftCoin> {
  label: string;
  assetLabel?: string;
  hint?: string;
  read: (coin: DraftCoin) => unknown;
}

/** An amount that need not be in the wallet now. */
export function CoinField({
  label,
  assetLabel = 'Asset',
  hint,
  value,
  onChange,
  read,
}: CoinFieldProps) {
  const { denom, amount } = value;
  const { symbol, decimals } = assetOf(useNetwork().chain, denom);
  return (
    <div className={ROW}>
      <SelectField
        label={assetLabel}
        value={denom}
        onChange={(chosen) => onChange({ denom: chosen, amount })}
        options={useAssets().map((asset) => ({ value: asset.denom, label: asset.symbol }))}
      />
      <CheckedField
        {...{ label, hint }}
        value={amount}
        onChange={(typed) => onChange({ denom, amount: typed })}
        read={() => read(value)}
        placeholder="0"
        suffix={
          <span className="pr-2 text-muted">{decimals === undefined ? 'base units' : symbol}</span>
        }
      />
    </div>
  );
}
