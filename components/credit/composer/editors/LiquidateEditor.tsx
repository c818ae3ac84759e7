import { useSearchParams } from 'next/navigation';
import { AmountField } from '@/components/chain/AmountField';
import { SelectField, TextField } from '@/components/ui/Field';
import { useSelect } from '@/components/ui/use-select';
import { remainder } from '@/lib/amount/decimal';
import type { Action } from '@/lib/credit/actions';
import { heldIn } from '@/lib/credit/limits';
import { healthOf } from '@/lib/credit/model/health';
import { liquidationsOf, liquidationTerms } from '@/lib/credit/model/liquidation-terms';
import { amountIn, symbolIn } from '@/lib/credit/world';
import { formatValue, roughAmount } from '@/lib/lend';
import { Editor, type EditorProps } from './Editor';
import { useUnits } from './fields';
import { useOtherAccount } from './use-other-account';

const WHERE = {
  unlocked: ' in a vault',
  locked: ' locked in a vault',
  unlocking: ' that is unlocking',
};

export function Liquidate({ stage, inWallet, onAdd }: EditorProps) {
  const { world } = stage;
  const { other, field: target } = useOtherAccount(stage, useSearchParams().get('liquidate') ?? '');
  const isLiquidatable = other && healthOf({ ...stage, account: other }).risk === 'liquidatable';
  const [offer, select] = useSelect(
    isLiquidatable ? liquidationsOf(world, other) : [],
    ({ debt, collateral }) => {
      const { denom, from } = collateral;
      return {
        value: [debt, denom, from?.vault, from?.part].join(' '),
        label: `${symbolIn(world, debt)} for ${symbolIn(world, denom)}${from ? WHERE[from.part] : ''}`,
      };
    },
  );
  const denom = offer?.debt ?? '';
  const { units, mistake, clear, field } = useUnits(world, denom, offer?.repaid ?? 0n);
  const terms =
    other && offer && units
      ? liquidationTerms(world, other, { denom, units }, offer.collateral)
      : undefined;

  function steps(): Action[] | string {
    if (!other) return 'Enter the number of an account.';
    if (!offer)
      return isLiquidatable
        ? 'It has nothing that can be seized.'
        : 'That account is not liquidatable.';
    if (!units) return mistake;
    const { from, denom: collateral } = offer.collateral;
    const order = { target: other.id, denom, units };
    const step: Action = from
      ? { kind: 'liquidate-vault', ...order, ...from }
      : { kind: 'liquidate-coin', ...order, collateral };
    const lacking = remainder(units, heldIn(stage, denom));
    if (lacking === 0n) return [step];
    return [
      { kind: inWallet(denom) >= lacking ? 'deposit' : 'borrow', denom, units: lacking },
      step,
    ];
  }

  const text = (coin: string, amount: bigint) => roughAmount(amountIn(world, coin, amount));
  return (
    <Editor steps={steps()} onAdd={(added) => onAdd(added, other)} onAdded={clear}>
      <TextField label="Account to liquidate" {...target} />
      {offer && (
        <>
          <SelectField
            label="Trade"
            hint="What this account lacks is deposited, or else borrowed."
            {...select}
          />
          <AmountField
            label="Amount"
            {...field}
            hint={
              terms
                ? `You get ${text(offer.collateral.denom, terms.seized)}, a gain of ${formatValue(terms.gain, world.bank.base)}.`
                : `Up to ${text(denom, offer.repaid)} can be repaid at once.`
            }
          />
        </>
      )}
    </Editor>
  );
}
