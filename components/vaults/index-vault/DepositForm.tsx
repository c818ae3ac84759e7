import { ToleranceField, useTolerance } from '@/components/chain/ToleranceField';
import { AmountForm, type AmountPlan } from '@/components/tx/AmountForm';
import { SelectField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { useSelect } from '@/components/ui/use-select';
import type { Amount } from '@/lib/amount/amount';
import { depositForShares } from '@/lib/vaults/index-vault/messages';
import { matchDeposit } from '@/lib/vaults/index-vault/plans';
import { costOf, lessTolerance, previewDeposit, sharesFor } from '@/lib/vaults/index-vault/preview';
import { BAD_TOLERANCE, labelled, USUAL_TOLERANCE, type FormProps } from './form-parts';
import { InvestChoice, useInvestChoice } from './InvestChoice';

/** One asset is typed, and the others follow in the vault's proportions. */
export function DepositForm({ me, vault, ...props }: FormProps & { spendable: readonly Amount[] }) {
  const spendable = props.spendable.map(({ units }) => units);
  const most = costOf(vault, sharesFor(vault, spendable)).filter(({ units }) => units > 0n);
  const [lead, leadField] = useSelect(most, ({ asset }) => ({
    value: asset.denom,
    label: asset.symbol,
  }));
  const [tolerance, toleranceField] = useTolerance(USUAL_TOLERANCE);
  const choice = useInvestChoice(vault);

  if (!lead) {
    const lacking = props.spendable
      .filter(({ units }) => units === 0n)
      .map(({ asset }) => asset.symbol);
    return (
      <Notice tone="neutral">
        A deposit needs each of the vault’s assets, and your wallet has too little
        {lacking.length > 0 && ` ${lacking.join(' and ')}`}.
      </Notice>
    );
  }

  function plan(amount: Amount): AmountPlan | string {
    if (tolerance === undefined) return BAD_TOLERANCE;
    const desired = matchDeposit(vault, amount, { tolerance, spendable });
    const preview = previewDeposit(vault, desired);
    if (typeof preview === 'string') return preview;
    const minimums = lessTolerance(preview.taken, tolerance);
    return {
      messages: [depositForShares(vault.address, me, { desired, minimums, invest: choice.invest })],
      out: [
        { label: 'You receive', amount: { asset: vault.share, units: preview.shares } },
        ...labelled('You deposit', preview.taken),
        ...labelled('At most', desired),
        ...labelled('At least', minimums),
      ],
    };
  }

  return (
    <>
      <SelectField
        label="Count in"
        hint="The other assets follow in proportion. The limit is set by the scarcest in your wallet, with a little kept for fees."
        {...leadField}
      />
      <AmountForm
        key={lead.asset.denom}
        label="Amount"
        available={lead}
        action="Review deposit"
        plan={plan}
      >
        <ToleranceField {...toleranceField} />
        <InvestChoice {...choice} />
      </AmountForm>
    </>
  );
}
