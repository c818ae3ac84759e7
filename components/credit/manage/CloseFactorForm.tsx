import { useState } from 'react';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { TextField } from '@/components/ui/Field';
import { percentText } from '@/lib/amount/percent';
import { setCloseFactor } from '@/lib/credit/admin/messages';
import { readCloseFactor } from '@/lib/lend/credit';
import type { ToolProps } from './tool';

export function CloseFactorForm({ world, me }: ToolProps) {
  const [text, setText] = useState(percentText(world.closeFactor));
  const { value, mistake } = readCloseFactor(text);
  const messages =
    value === undefined ? 'Correct the close factor.' : [setCloseFactor(world.manager, me, value)];
  return (
    <TransactionForm messages={messages} action="Review close factor">
      <TextField
        label="Close factor (%)"
        inputMode="decimal"
        value={text}
        onChange={setText}
        error={mistake}
        hint="The share of an account’s debt in one coin that one liquidation can repay."
      />
    </TransactionForm>
  );
}
