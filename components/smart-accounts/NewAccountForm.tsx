'use client';

import { useRouter } from 'next/navigation';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { CreateForm } from '@/components/tx/CreateForm';
import { useSavedContracts } from '@/context/saved-contracts';
import { useAccount } from '@/context/wallet/provider';
import { accountPath } from '@/lib/smart-accounts/paths';
import { accountRecipe } from '@/lib/smart-accounts/recipe';

export function NewAccountForm() {
  const router = useRouter();
  const accounts = useSavedContracts('accounts');
  const owner = useAddressField(useAccount()?.address);

  function open(address: string) {
    accounts.add(address);
    router.push(accountPath(address));
  }

  return (
    <CreateForm
      recipe={owner.address ? accountRecipe(owner.address) : 'Correct the owner’s address.'}
      action="Review account"
      onCreated={(addressOf) => open(addressOf('smartAccount'))}
    >
      <AddressField
        label="Owner"
        hint="Leave empty for yourself. An owner needs no coins to sign actions."
        {...owner.field}
      />
    </CreateForm>
  );
}
