import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { useTypedAddress } from '@/components/chain/use-address-field';
import { Choice, ChoiceGroup } from '@/components/ui/Choice';
import { useNetwork } from '@/context/network';
import { useChainAccount } from '@/context/wallet/chain-account';

const CHOICES = {
  mine: 'My account',
  other: 'Another address',
  none: 'Nobody: the code can never be replaced',
};

/** Who can replace a contract's code. `admin` is empty for nobody, and absent until it is chosen. */
export function useAdminFields(initial: string | undefined) {
  const mine = useChainAccount().data?.address;
  const [choice, setChoice] = useState(initial === undefined ? '' : initial ? 'other' : 'none');
  const [value, onChange] = useState(initial ?? '');
  const { field, address } = useTypedAddress(choice === 'other' ? value : '', useNetwork().rpc);
  return {
    field: { choice, setChoice, address: { ...field, onChange } },
    admin: { mine, other: address, none: '' }[choice],
    mistake: choice === 'other' ? 'Enter the admin’s address.' : 'Choose the admin, or nobody.',
  };
}

type AdminFieldsProps = ReturnType<typeof useAdminFields>['field'] & {
  label: string;
  offersMine?: boolean;
};

export function AdminFields({ label, offersMine, choice, setChoice, address }: AdminFieldsProps) {
  const choices = Object.entries(CHOICES).filter(([name]) => offersMine ?? name !== 'mine');
  return (
    <>
      <ChoiceGroup label={label}>
        {choices.map(([name, words]) => (
          <Choice
            key={name}
            type="radio"
            name="admin"
            checked={choice === name}
            onChange={() => setChoice(name)}
          >
            {words}
          </Choice>
        ))}
      </ChoiceGroup>
      {choice === 'other' && <AddressField label="Admin’s address" {...address} />}
    </>
  );
}
