import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { SelectField, TextField } from '@/components/ui/Field';
import { formatAmount, formatSymbol } from '@/lib/amount/format';
import { readNumber } from '@/lib/amount/read-number';
import { holdingIn } from '@/lib/lend/bank';
import { setCreditLine, stopBorrowing } from '@/lib/lend/owner-messages';
import { useBankAccount } from '../hooks';
import { useMarketField, type ToolProps } from './tool';

export function CreditLineForm({ bank, me }: ToolProps) {
  const { field, market } = useMarketField(bank);
  const borrower = useAddressField();
  const account = useBankAccount(borrower.address).data;
  const [text, setText] = useState('');
  if (!market) return null;
  const { asset } = market;
  const { value: units, mistake } = readNumber(text, asset);
  const current = account && { units: holdingIn(account, market).creditLine, asset };

  function messages() {
    if (!borrower.address) return 'Enter the borrower’s address.';
    if (units === undefined) return 'Enter the limit.';
    return [setCreditLine(bank.address, me, borrower.address, { units, asset })];
  }

  return (
    <TransactionForm messages={messages()} action="Review credit line" onSent={() => setText('')}>
      <AddressField label="Borrower" {...borrower.field} />
      <SelectField {...field} />
      <TextField
        label={`Limit, in ${formatSymbol(asset)}`}
        inputMode="decimal"
        value={text}
        onChange={setText}
        error={text ? mistake : undefined}
        hint={`${current ? `It is ${formatAmount(current)} now. ` : ''}Zero ends the line.`}
      />
    </TransactionForm>
  );
}

export function StopBorrowingForm({ bank, me }: ToolProps) {
  const { field, market } = useMarketField(bank);
  const messages = market?.borrowEnabled
    ? [stopBorrowing(bank.address, me, market.asset.denom)]
    : 'Borrowing is already switched off in this market.';
  return (
    <TransactionForm messages={messages} action="Stop borrowing">
      <SelectField
        {...field}
        hint="Deposits, withdrawals and repayments go on. Only the owner can start borrowing again."
      />
    </TransactionForm>
  );
}
