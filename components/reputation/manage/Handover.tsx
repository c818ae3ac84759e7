import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Disclosure } from '@/components/ui/Disclosure';
import { acceptOwnership, proposeOwner } from '@/lib/reputation/messages';
import { useManager } from '../hooks';
import type { OwnerProps } from './OwnerCard';

export default function Handover({ owner, proposed, viewer }: OwnerProps & { viewer: string }) {
  const manager = useManager();
  const heir = useAddressField();
  if (viewer === proposed) {
    return (
      <TransactionForm messages={[acceptOwnership(manager, viewer)]} action="Accept ownership" />
    );
  }
  if (viewer !== owner) return null;
  if (proposed) {
    const withdrawal = [proposeOwner(manager, owner, null)];
    return (
      <TransactionForm messages={withdrawal} action="Withdraw the proposal" tone="secondary" />
    );
  }
  return (
    <Disclosure label="Hand over">
      <TransactionForm
        messages={
          heir.address ? [proposeOwner(manager, owner, heir.address)] : 'Enter the new owner.'
        }
        action="Review handover"
        onSent={heir.clear}
      >
        <AddressField label="New owner" hint="Nothing changes until they accept." {...heir.field} />
      </TransactionForm>
    </Disclosure>
  );
}
