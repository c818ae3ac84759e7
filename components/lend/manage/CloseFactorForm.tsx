import { useState } from 'react';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { TextField } from '@/components/ui/Field';
import { percentText } from '@/lib/amount/percent';
import { readCloseFactor } from '@/lib/lend/terms';
import type { Message } from '@/lib/tx/message';

interface CloseFactorFormProps {
  current: bigint;
  message: (closeFactor: bigint) => Message;
}

export function CloseFactorForm({ current, message }: CloseFactorFormProps) {
  const [text, setText] = useState(percentText(current));
  const { value, mistake } = readCloseFactor(text);
  const messages = value === undefined ? 'Correct the close factor.' : [message(value)];
  return (
    <TransactionForm messages={messages} action="Review close factor">
      <TextField
        label="Close factor (%)"
        inputMode="decimal"
        value={text}
        onChange={setText}
        error={mistake}
        hint="The share of a debt in one coin that one liquidation can repay."
      />
    </TransactionForm>
  );
}
