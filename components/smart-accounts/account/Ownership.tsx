import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { TransactionForm } from '@/components/tx/TransactionForm';
import type { SmartAccount } from '@/lib/smart-accounts/account';
import { UNFIT_OWNER } from '@/lib/smart-accounts/errors';
import { acceptAccount, offerAccount } from '@/lib/smart-accounts/messages';

/** For the owner, and for whoever the account is offered to. */
export default function Ownership({ account, me }: { account: SmartAccount; me: string }) {
  const { address, owner, offeredTo } = account;
  const heir = useAddressField();

  if (me !== owner) {
    return <TransactionForm messages={[acceptAccount(address, me)]} action="Accept the account" />;
  }
  if (offeredTo) {
    const messages = [offerAccount(address, me, null)];
    return <TransactionForm messages={messages} action="Withdraw the offer" tone="secondary" />;
  }

  function offer() {
    if (!heir.address) return 'Enter the new owner’s address.';
    if ([owner, address].includes(heir.address)) return UNFIT_OWNER.cause;
    return [offerAccount(address, me, heir.address)];
  }

  return (
    <TransactionForm messages={offer()} action="Review offer" tone="secondary" onSent={heir.clear}>
      <AddressField label="New owner" hint="It stays yours until they accept." {...heir.field} />
    </TransactionForm>
  );
}
