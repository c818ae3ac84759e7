import { useState } from 'react';
import { ToleranceField, useTolerance } from '@/components/chain/ToleranceField';
import { useSelect } from '@/components/ui/use-select';
import { remainder } from '@/lib/amount/decimal';
import { plainDigits } from '@/lib/amount/format';
import { parseAmountUpTo } from '@/lib/amount/parse';
import type { Stage } from '@/lib/credit/model/ledger';
import { amountIn, poolOf, symbolIn, type World } from '@/lib/credit/world';
import { roughAmount } from '@/lib/lend';

export const useDenom = (world: World, denoms: readonly string[]) =>
  useSelect(denoms, (denom) => ({ value: denom, label: symbolIn(world, denom) }));

export const allowedCoins = (world: World): string[] =>
  world.allowed.filter((denom) => !poolOf(world, denom));

export const heldCoins = ({ world, account }: Stage): string[] =>
  [...account.balances.keys()].filter((denom) => !poolOf(world, denom));

/**
 * The state of an `AmountField`. Up to `most` can be typed, as a later step may mend the health that
 * it costs. MAX is `safe`, where there is such a limit.
 */
export function useUnits(world: World, denom: string, most: bigint, safe?: bigint) {
  // Text belongs to its coin, so that it never moves to another.
  const [typed, setTyped] = useState({ denom, text: '', isMax: false });
  const available = amountIn(world, denom, remainder(most, 0n));
  const max = { ...available, units: safe ?? available.units };
  const isMax = typed.denom === denom && typed.isMax;
  const value = isMax ? plainDigits(max) : typed.denom === denom ? typed.text : '';
  const parsed = parseAmountUpTo(value, available);
  const onChange = (text: string) => setTyped({ denom, text, isMax: false });
  return {
    units: parsed.kind === 'amount' ? parsed.amount.units : undefined,
    /** MAX was pressed, and it is all that there is. */
    isAll: isMax && max.units === available.units,
    mistake: parsed.kind === 'empty' ? 'Enter an amount.' : 'Correct the amount.',
    clear: () => onChange(''),
    field: {
      ...{ available, value, onChange },
      onMax: () => setTyped({ denom, text: '', isMax: true }),
      hint: `Available: ${roughAmount(available)}${max.units < available.units ? `. Safe maximum: ${roughAmount(max)}` : ''}`,
    },
  };
}

export const useSlippage = () => useTolerance('3');

export const BAD_SLIPPAGE = 'Correct the slippage.';

export function SlippageField(field: ReturnType<typeof useSlippage>[1] & { hint?: string }) {
  return (
    <ToleranceField
      label="Slippage"
      hint="The most that you accept under the oracle’s price. It includes the pool’s fee."
      {...field}
    />
  );
}
