import { useState } from 'react';
import { AmountField } from '@/components/chain/AmountField';
import { QueryView } from '@/components/chain/QueryView';
import { useAmountField } from '@/components/chain/use-amount-field';
import { SelectField } from '@/components/ui/Field';
import type { Asset } from '@/lib/amount/amount';
import { claimRewards, stake } from '@/lib/actions/messages';
import type { Validator } from '@/lib/actions/staking';
import { shortAddress } from '@/lib/text/words';
import { useRemoteBalances, useStaking } from './hooks';
import { EditorForm, type EditorProps } from './EditorForm';

type StakingProps = EditorProps & { kind: 'delegate' | 'undelegate' | 'claim' };

function Fields({
  kind,
  account,
  asset,
  validators,
  onAdd,
}: StakingProps & { asset: Asset; validators: Validator[] }) {
  const [chosen, setChosen] = useState('');
  const choices = validators.filter(({ isActive, delegated }) =>
    kind === 'delegate' ? isActive : delegated.units > 0n,
  );
  const validator = choices.find(({ address }) => address === chosen);
  const held = useRemoteBalances(account).data?.find(
    (balance) => balance.asset.denom === asset.denom,
  );
  const available = (kind === 'delegate' ? held : validator?.delegated) ?? { units: 0n, asset };
  const { field, amount, blockedBy = '' } = useAmountField(available);

  function message() {
    if (choices.length === 0)
      return kind === 'delegate' ? 'That chain has no validators.' : 'Nothing is delegated.';
    if (!validator) return 'Choose a validator.';
    if (kind === 'claim') return claimRewards(validator.address);
    return amount ? stake(kind, validator.address, amount) : blockedBy;
  }

  const options = choices.map(({ address, name }) => ({
    value: address,
    label: `${name} (${shortAddress(address)})`,
  }));
  return (
    <EditorForm message={message()} onAdd={onAdd}>
      <SelectField
        label="Validator"
        value={chosen}
        onChange={setChosen}
        options={[{ value: '', label: 'Choose…' }, ...options]}
      />
      {kind !== 'claim' && <AmountField label="Amount" {...field} />}
    </EditorForm>
  );
}

function StakingEditor(props: StakingProps) {
  return (
    <QueryView query={useStaking(props.account)}>
      {(staking) => <Fields {...props} {...staking} />}
    </QueryView>
  );
}

export const DelegateEditor = (props: EditorProps) => <StakingEditor {...props} kind="delegate" />;
export const UndelegateEditor = (props: EditorProps) => (
  <StakingEditor {...props} kind="undelegate" />
);
export const ClaimEditor = (props: EditorProps) => <StakingEditor {...props} kind="claim" />;
