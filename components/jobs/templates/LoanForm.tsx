import { useState } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { useContractAddress } from '@/components/chain/RequireContract';
import { ButtonLink } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { EmptyState } from '@/components/ui/EmptyState';
import { SelectField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Stack } from '@/components/ui/Stack';
import { useSelect } from '@/components/ui/use-select';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { decimalText, over, times } from '@/lib/amount/decimal';
import { formatAmount } from '@/lib/amount/format';
import { amountIn, at, countField } from '@/lib/jobs/draft/fields';
import { attempt } from '@/lib/jobs/engine/mistake';
import { loanPlan, type Protection } from '@/lib/jobs/templates/loan';
import {
  healthAfter,
  healthText,
  levelField,
  readLoan,
  type Loan,
} from '@/lib/jobs/templates/loan-health';
import { CreateJob } from '../create/CreateJob';
import { CheckedField, ROW } from '../create/fields';

function Form({ bank, me, loan }: { bank: string; me: string; loan: Loan }) {
  const { chain } = useNetwork();
  const [market, asset] = useSelect(loan.markets, ({ asset: { denom, symbol } }) => ({
    value: denom,
    label: symbol,
  }));
  const [level, setLevel] = useState('1.2');
  const [amount, setAmount] = useState('');
  const [runs, setRuns] = useState('1');
  const readAmount = (typed: string) => amountIn({ denom: asset.value, amount: typed }, chain);

  const protection = attempt((): Protection => ({
    bank,
    user: me,
    level: at('Health', () => levelField(level)),
    amount: at('Repayment', () => readAmount(amount)),
    runs: at('Times', () => countField(runs)),
  }));
  const chosen = protection.value;
  const description =
    chosen &&
    `Repays ${formatAmount(chosen.amount)} when health is below ${decimalText(chosen.level)}.`;

  return (
    <CreateJob
      plan={chosen ? { value: loanPlan(chosen) } : protection}
      suggested={{ name: 'Protect my loan', description }}
    >
      <Card title="The repayment">
        <Stack>
          <div className={ROW}>
            <CheckedField
              label="When health is below"
              inputMode="decimal"
              value={level}
              onChange={setLevel}
              read={levelField}
              hint="Below 1, it can be liquidated."
            />
            <SelectField label="Debt to repay" {...asset} />
            <CheckedField
              label="Repay"
              inputMode="decimal"
              placeholder="0"
              value={amount}
              onChange={setAmount}
              read={readAmount}
              suffix={<span className="pr-2 text-muted">{market?.asset.symbol}</span>}
              hint="Anything above the debt comes back."
            />
            <CheckedField
              label="At most this many times"
              inputMode="numeric"
              value={runs}
              onChange={setRuns}
              read={countField}
              hint="All are funded now."
            />
          </div>
          <Details>
            <Detail label="Health now">
              {healthText(loan.debt > 0n ? over(loan.cover, loan.debt) : undefined)}
            </Detail>
            {chosen && market?.price !== undefined && (
              <Detail label="One repayment">
                {healthText(chosen.level)} to about{' '}
                {healthText(
                  healthAfter(loan.debt, chosen.level, times(chosen.amount.units, market.price)),
                )}
              </Detail>
            )}
          </Details>
          <Notice tone="neutral">
            This lowers the risk and does not remove it. A sharp fall can pass your figure and 1 in
            one block, and nothing happens unless a keeper is running.
          </Notice>
        </Stack>
      </Card>
    </CreateJob>
  );
}

export default function LoanForm({ me }: { me: string }) {
  const bank = useContractAddress('redBank');
  const query = useChainQuery([bank, 'loan', me], (rpc) => readLoan(rpc, bank, me));
  return (
    <QueryView query={query}>
      {(loan) =>
        loan.markets.length > 0 ? (
          <Form {...{ bank, me, loan }} />
        ) : (
          <EmptyState
            title="No loan to protect"
            action={<ButtonLink href="/lend">Lend and borrow</ButtonLink>}
          >
            This account has borrowed nothing against collateral.
          </EmptyState>
        )
      }
    </QueryView>
  );
}
