import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { AmountField } from '@/components/chain/AmountField';
import { ReviewButton } from '@/components/tx/ReviewButton';
import { useFeeQuote } from '@/components/tx/use-fee-quote';
import { SelectField, TextField } from '@/components/ui/Field';
import { Form } from '@/components/ui/Form';
import { useNetwork } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { lessFee, type Amount, type AmountOrAll } from '@/lib/amount/amount';
import { feeAsset } from '@/lib/amount/fee';
import { plainDigits } from '@/lib/amount/format';
import { parseAmountUpTo } from '@/lib/amount/parse';
import { sendCoins } from '@/lib/bank/messages';
import { parseAddress } from '@/lib/chain/address';
import { memoMistake } from '@/lib/tx/memo';

type Entry = { kind: 'typed'; text: string } | { kind: 'all' };

const NOTHING: Entry = { kind: 'typed', text: '' };

function quantityOf(entry: Entry, balance: Amount): AmountOrAll | undefined {
  if (entry.kind === 'all') return balance.units > 0n ? { kind: 'all', balance } : undefined;
  const parsed = parseAmountUpTo(entry.text, balance);
  return parsed.kind === 'amount' ? { kind: 'exact', amount: parsed.amount } : undefined;
}

export function SendForm({ from, balances }: { from: string; balances: [Amount, ...Amount[]] }) {
  const { chain } = useNetwork();
  const transaction = useTransaction();
  const [asset, setAsset] = useState(balances[0].asset);
  const [recipient, setRecipient] = useState('');
  const [entry, setEntry] = useState(NOTHING);
  const [memo, setMemo] = useState('');

  // An asset that runs out stays chosen, so that a typed amount never moves to another asset.
  const held = balances.find((balance) => balance.asset.denom === asset.denom);
  const balance = held ?? { units: 0n, asset };
  const assets = [...balances, ...(held ? [] : [balance])].map((choice) => choice.asset);

  const parsed = parseAddress(recipient, chain);
  const to = parsed.kind === 'address' ? parsed.address : undefined;
  const quantity = quantityOf(entry, balance);

  const reservesFee = quantity?.kind === 'all' && asset.denom === feeAsset(chain).denom;
  const { data: fee } = useFeeQuote(
    ['send all', to ?? from, plainDigits(balance)],
    reservesFee ? sendCoins(from, to ?? from, quantity) : undefined,
    memo,
  );
  const most = reservesFee && fee ? lessFee(balance, fee) : balance;

  function blockedBy() {
    if (!to) return 'Enter the recipient’s address.';
    if (!quantity) return entry === NOTHING ? 'Enter an amount.' : 'Correct the amount.';
    return memoMistake(memo) && 'Correct the memo.';
  }

  async function submit() {
    if (!to || !quantity || memoMistake(memo)) return;
    const ending = await transaction.review(sendCoins(from, to, quantity), { memo: memo.trim() });
    if (ending === 'not-done') return;
    setRecipient('');
    setEntry(NOTHING);
    setMemo('');
  }

  function chooseAsset(denom: string) {
    setAsset(assets.find((choice) => choice.denom === denom) ?? asset);
    setEntry(NOTHING);
  }

  return (
    <Form onSubmit={submit}>
      <AddressField label="Recipient" value={recipient} onChange={setRecipient} />
      <SelectField
        label="Asset"
        value={asset.denom}
        onChange={chooseAsset}
        options={assets.map(({ denom, symbol }) => ({ value: denom, label: symbol }))}
      />
      <AmountField
        label="Amount"
        available={balance}
        value={entry.kind === 'all' ? plainDigits(most) : entry.text}
        onChange={(text) => setEntry({ kind: 'typed', text })}
        onMax={() => setEntry({ kind: 'all' })}
        hint={
          reservesFee ? 'Everything, less the fee. The review has the exact amount.' : undefined
        }
      />
      <TextField
        label="Memo (optional)"
        value={memo}
        onChange={setMemo}
        hint="Public. An exchange may need one to credit you."
        error={memoMistake(memo)}
      />
      <ReviewButton blockedBy={blockedBy()}>Review</ReviewButton>
    </Form>
  );
}
