import { useState } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { AmountForm, type AmountPlan } from '@/components/tx/AmountForm';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { TextField } from '@/components/ui/Field';
import type { Amount } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { formatBlocks } from '@/lib/chain/clock';
import { fundPeriod, setPeriodLength } from '@/lib/stake/rewards/messages';
import { isRunning, splitFunding } from '@/lib/stake/rewards/period';
import { parseWholeNumber } from '@/lib/text/whole-number';
import type { Staking } from '../pool/hooks';
import { useHeld } from '../use-held';

type Props = Staking & { owner: string };

function FundForm({ rewards, owner }: Props) {
  function plan(amount: Amount): AmountPlan | string {
    const { rate, paidOut } = splitFunding(amount, rewards);
    if (rate.units === 0n) {
      return `A period of this length needs at least ${formatAmount({ ...amount, units: BigInt(rewards.blocks) })}.`;
    }
    return {
      messages: [fundPeriod(rewards, owner, paidOut)],
      out: [
        { label: 'Each block pays', amount: rate },
        { label: 'Sent, for whole blocks', amount: paidOut },
      ],
    };
  }

  return (
    <QueryView query={useHeld(rewards, owner)}>
      {(available) => (
        <AmountForm
          label="Rewards for the period"
          action="Review funding"
          fromWallet
          {...{ available, plan }}
        />
      )}
    </QueryView>
  );
}

function LengthForm({ rewards, clock, owner }: Props) {
  const [typed, setTyped] = useState('');
  const blocks = parseWholeNumber(typed);
  const mistake = 'Enter a whole number of blocks, from 1.';
  return (
    <TransactionForm
      action="Review length"
      tone="secondary"
      messages={blocks ? [setPeriodLength(rewards.address, owner, blocks)] : mistake}
      onSent={() => setTyped('')}
    >
      <TextField
        label="New length in blocks"
        inputMode="numeric"
        value={typed}
        onChange={setTyped}
        hint={blocks ? formatBlocks(blocks, clock) : undefined}
        error={typed && !blocks ? mistake : undefined}
      />
    </TransactionForm>
  );
}

export default function PeriodForms(props: Props) {
  if (isRunning(props.rewards, props.clock)) {
    return (
      <p className="text-muted">The next period can be funded, or resized, once this one ends.</p>
    );
  }
  return (
    <>
      <FundForm {...props} />
      <LengthForm {...props} />
    </>
  );
}
