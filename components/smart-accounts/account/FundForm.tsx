import { CoinFields, useCoinFields } from '@/components/chain/CoinFields';
import { QueryView } from '@/components/chain/QueryView';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { useNetwork } from '@/context/network';
import type { Amount } from '@/lib/amount/amount';
import { feeAsset } from '@/lib/amount/fee';
import { sendCoins } from '@/lib/bank';
import { useCoinsOf } from '../hooks';

interface Parties {
  from: string;
  to: string;
}

function Fields({ from, to, balances }: Parties & { balances: [Amount, ...Amount[]] }) {
  const { denom } = feeAsset(useNetwork().chain);
  const { field, quantity, balance, mistake, clear } = useCoinFields(balances);
  return (
    <TransactionForm
      messages={quantity ? sendCoins(from, to, quantity) : mistake}
      action="Review funding"
      tone="secondary"
      onSent={clear}
    >
      <CoinFields
        {...field}
        reservesFee={quantity?.kind === 'all' && balance.asset.denom === denom}
      />
    </TransactionForm>
  );
}

export default function FundForm(parties: Parties) {
  return (
    <QueryView query={useCoinsOf(parties.from)}>
      {([first, ...others]) =>
        first ? (
          <Fields {...parties} balances={[first, ...others]} />
        ) : (
          <p className="text-muted">Your wallet has no coins to give it.</p>
        )
      }
    </QueryView>
  );
}
