import type { Message } from '@/lib/tx/message';
import { AddressForm, type AddressFormProps } from './AddressForm';
import { TransactionForm } from './TransactionForm';

export const OWN_ADDRESS = 'That is your own address.';

interface HandoverFormProps extends Pick<AddressFormProps, 'refusal' | 'message' | 'as'> {
  /** The contract does not wait for the new holder to accept. */
  atOnce?: boolean;
}

export function HandoverForm({ atOnce, ...form }: HandoverFormProps) {
  return (
    <AddressForm
      label="Hand over to"
      hint={
        atOnce
          ? 'It is theirs at once, so check every character.'
          : 'It stays yours until they accept.'
      }
      action="Review handover"
      {...form}
    />
  );
}

interface HandoverProps {
  /** Holds the role, or is offered it. */
  me: string;
  offeredTo: string | null | undefined;
  offer: AddressFormProps['message'];
  withdraw: Message;
  accept: Message;
}

/** The next step for a role that is first offered and then accepted. */
export function Handover({ me, offeredTo, offer, withdraw, accept }: HandoverProps) {
  if (offeredTo === me) return <TransactionForm messages={[accept]} action="Accept ownership" />;
  if (offeredTo) {
    return <TransactionForm messages={[withdraw]} action="Withdraw the offer" tone="secondary" />;
  }
  return <HandoverForm message={(to) => (to === me ? OWN_ADDRESS : offer(to))} />;
}
