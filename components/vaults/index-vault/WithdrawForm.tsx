import { ToleranceField, useTolerance } from '@/components/chain/ToleranceField';
import { AmountForm, type AmountPlan } from '@/components/tx/AmountForm';
import type { Amount } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { withdrawShares } from '@/lib/vaults/index-vault/messages';
import { lessTolerance, redeemableShares, worthOf } from '@/lib/vaults/index-vault/preview';
import { BAD_TOLERANCE, labelled, USUAL_TOLERANCE, type FormProps } from './form-parts';

export function WithdrawForm({ me, vault }: FormProps) {
  const [tolerance, toleranceField] = useTolerance(USUAL_TOLERANCE);

  function plan({ asset, units: shares }: Amount): AmountPlan | string {
    if (tolerance === undefined) return BAD_TOLERANCE;
    const most = { asset, units: redeemableShares(vault) };
    if (shares > most.units)
      return `Only ${formatAmount(most)} can be paid out now: the rest is lent out.`;
    const worth = worthOf(vault, shares);
    if (worth.every(({ units }) => units === 0n)) return 'So few shares are worth nothing.';
    const minimums = lessTolerance(worth, tolerance);
    return {
      messages: [withdrawShares(vault.address, me, shares, minimums)],
      out: [...labelled('You receive', worth), ...labelled('At least', minimums)],
    };
  }

  return (
    <AmountForm
      label="Shares"
      available={{ asset: vault.share, units: vault.held }}
      action="Review withdrawal"
      plan={plan}
      byPercent
    >
      <ToleranceField {...toleranceField} />
    </AmountForm>
  );
}
