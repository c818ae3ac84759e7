import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { CoinFields, useCoinFields } from '@/components/chain/CoinFields';
import { useAddressField } from '@/components/chain/use-address-field';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { useFeeQuote } from '@/components/tx/use-fee-quote';
import { TextField } from '@/components/ui/Field';
import { useNetwork } from '@/context/network';
import type { Amount } from '@/lib/amount/amount';
import { feeAsset } from '@/lib/amount/fee';
import { plainDigits } from '@/lib/amount/format';
import { sendCoins } from '@/lib/bank/messages';
import { memoMistake } from '@/lib/tx/memo';

export default function SendForm({
  from,
  balances,
}: {
  from: string;
  balances: [Amount, ...Amount[]];
}) {
  const { chain } = useNetwork();
  const recipient = useAddressField();
  const coins = useCoinFields(balances);
  const [memo, setMemo] = useState('');
  const { address: to } = recipient;
  const { balance, quantity } = coins;

  const reservesFee = quantity?.kind === 'all' && balance.asset.denom === feeAsset(chain).denom;
  const { data: fee } = useFeeQuote(
    ['send all', to ?? from, plainDigits(balance)],
    reservesFee ? sendCoins(from, to ?? from, quantity) : undefined,
    memo,
  );

  function messages() {
    if (!to) return 'Enter the recipient’s address.';
    if (!quantity) return coins.mistake;
    return memoMistake(memo) ? 'Correct the memo.' : sendCoins(from, to, quantity);
  }

  function clear() {
    recipient.clear();
    coins.clear();
    setMemo('');
  }

  return (
    <TransactionForm
      messages={messages()}
      options={{ memo: memo.trim() }}
      action="Review"
      onSent={clear}
    >
      <AddressField label="Recipient" {...recipient.field} />
      <CoinFields {...coins.field} {...{ reservesFee, fee }} />
      <TextField
        label="Memo (optional)"
        value={memo}
        onChange={setMemo}
        hint="Public. An exchange may need one to credit you."
        error={memoMistake(memo)}
      />
    </TransactionForm>
  );
}
