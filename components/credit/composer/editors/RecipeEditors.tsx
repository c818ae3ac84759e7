import { useMemo, useState } from 'react';
import { SelectField } from '@/components/ui/Field';
import { Slider } from '@/components/ui/Slider';
import { useSelect } from '@/components/ui/use-select';
import { ONE } from '@/lib/amount/decimal';
import { formatLeverage } from '@/lib/credit/format';
import { lendable } from '@/lib/credit/limits';
import { healthOf, leverageOf } from '@/lib/credit/model/health';
import { runFrom } from '@/lib/credit/model/run';
import { leverUp, mostLeverage } from '@/lib/credit/plans/leverage';
import { closeEverything, deleverage } from '@/lib/credit/plans/unwind';
import { poolOf, symbolIn, vaultName } from '@/lib/credit/world';
import { formatHealth } from '@/lib/lend';
import { Editor, Nothing, type EditorProps } from './Editor';
import { allowedCoins, BAD_SLIPPAGE, SlippageField, useDenom, useSlippage } from './fields';

/** A slider counts in twentieths of a multiple. */
const NOTCH = ONE / 20n;
const notchOf = (multiple: bigint) => Number(multiple / NOTCH);
const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max);

function Leverage({
  stage,
  onAdd,
  label,
  targets,
}: EditorProps & { label: string; targets: { value: string; label: string }[] }) {
  const { world } = stage;
  const [target, select] = useSelect(targets, (option) => option);
  const into = target?.value;
  const lent = allowedCoins(world).filter((denom) => denom !== into && lendable(world, denom) > 0n);
  const [debt, borrow] = useDenom(
    world,
    [...lent].sort(
      (a, b) => Number(b === world.bank.base.denom) - Number(a === world.bank.base.denom),
    ),
  );
  const [slippage, slippageField] = useSlippage();
  const [wanted, setWanted] = useState(notchOf((3n * ONE) / 2n));

  const plan = useMemo(() => {
    if (into === undefined || debt === undefined || slippage === undefined) return undefined;
    const order = { into, debt, slippage };
    return { order, most: mostLeverage(stage, order) };
  }, [stage, into, debt, slippage]);

  const now = leverageOf(healthOf(stage));
  if (now === undefined)
    return <Nothing>Add a deposit first: leverage multiplies what the account is worth.</Nothing>;
  if (into === undefined || debt === undefined)
    return <Nothing>There is nothing to borrow, or to put it into.</Nothing>;

  const [min, max] = [notchOf(now) + 1, notchOf(plan?.most.multiple ?? 0n)];
  const notch = clamp(wanted, min, max);
  const steps =
    plan && min <= max
      ? leverUp(stage, plan.order, BigInt(notch) * NOTCH, plan.most.units)
      : undefined;
  const noRoom =
    'There is no room for more: health, the lender or the pool’s depth at this slippage stops it.';
  return (
    <Editor steps={steps ?? (plan ? noRoom : BAD_SLIPPAGE)} onAdd={onAdd}>
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField label={label} {...select} />
        <SelectField label="By borrowing" {...borrow} />
      </div>
      {steps && (
        <Slider
          label="Multiple"
          {...{ min, max }}
          value={notch}
          text={`${formatLeverage(BigInt(notch) * NOTCH)}, health ${formatHealth(runFrom(stage, steps).health)}`}
          onChange={setWanted}
        />
      )}
      <SlippageField {...slippageField} />
    </Editor>
  );
}

export function LeverUp(props: EditorProps) {
  const { world } = props.stage;
  const targets = allowedCoins(world).map((denom) => ({
    value: denom,
    label: symbolIn(world, denom),
  }));
  return <Leverage {...props} label="Buy" targets={targets} />;
}

export function Farm(props: EditorProps) {
  const { world } = props.stage;
  const targets = [
    ...world.allowed
      .filter((denom) => poolOf(world, denom)?.supply)
      .map((denom) => ({ value: denom, label: symbolIn(world, denom) })),
    ...world.vaults
      .filter(({ whitelisted }) => whitelisted)
      .map((vault) => ({ value: vault.address, label: vaultName(world, vault) })),
  ];
  return (
    <>
      <Nothing>
        It also puts in all that the account holds of the farm’s coins. Interest can cost more than
        a farm earns.
      </Nothing>
      <Leverage {...props} label="Into" targets={targets} />
    </>
  );
}

export function Deleverage({ stage, onAdd }: EditorProps) {
  const { world, account } = stage;
  const [sell, from] = useDenom(world, [...account.balances.keys()]);
  const [debt, owed] = useDenom(world, [...account.debtShares.keys()]);
  const [slippage, slippageField] = useSlippage();
  const [wanted, setWanted] = useState<number>();
  if (debt === undefined) return <Nothing>Nothing is owed by the end of the list.</Nothing>;
  if (sell === undefined)
    return <Nothing>The account has nothing to sell. Leave its vault first.</Nothing>;

  const min = notchOf(ONE);
  const max = Math.max(min, notchOf((leverageOf(healthOf(stage)) ?? ONE) - 1n));
  const notch = clamp(wanted ?? Math.floor((min + max) / 2), min, max);
  const steps =
    slippage === undefined
      ? []
      : deleverage(stage, { sell, debt, slippage }, BigInt(notch) * NOTCH);
  const { health } = runFrom(stage, steps);
  return (
    <Editor
      steps={steps.length > 0 ? steps : 'Selling this cannot lower it at this slippage.'}
      onAdd={onAdd}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField label="Sell" {...from} />
        <SelectField label="To repay" {...owed} />
      </div>
      <Slider
        label="Multiple"
        {...{ min, max }}
        value={notch}
        text={`${formatLeverage(leverageOf(health))}, health ${formatHealth(health)}`}
        onChange={setWanted}
      />
      <SlippageField {...slippageField} />
    </Editor>
  );
}

export function CloseEverything({ stage, onAdd }: EditorProps) {
  const [slippage, slippageField] = useSlippage();
  const steps = slippage === undefined ? undefined : closeEverything(stage, slippage);
  const isLocked = steps && runFrom(stage, steps).stage.account.vaults.length > 0;
  return (
    <Editor
      steps={
        steps?.length === 0 ? 'There is nothing that can be closed now.' : (steps ?? BAD_SLIPPAGE)
      }
      onAdd={onAdd}
    >
      <Nothing>
        Leaves pools and vaults, sells what is needed to repay every debt, and sends the rest to
        your wallet.
        {isLocked && ' A vault’s lock-up must pass first, so use this again then.'}
      </Nothing>
      <SlippageField {...slippageField} />
    </Editor>
  );
}
