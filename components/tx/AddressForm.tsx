import type { ComponentType, ComponentProps } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import type { Message } from '@/lib/tx/message';
import { TransactionForm } from './TransactionForm';

type FormProps = Omit<ComponentProps<typeof TransactionForm>, 'messages'> & {
  messages: [Message] | string;
};

export interface AddressFormProps {
  label: string;
  hint?: string;
  action: string;
  /** Why the connected account cannot do it, whatever the address. */
  refusal?: string | undefined;
  /** The message, or why that address will not do. */
  message: (address: string) => Message | string;
  /** For a feature with a `TransactionForm` of its own. */
  as?: ComponentType<FormProps>;
}

/** Points a setting at another address. */
export function AddressForm({
  label,
  hint,
  action,
  refusal,
  message,
  as: Form = TransactionForm,
}: AddressFormProps) {
  const { field, address, clear } = useAddressField();
  const outcome = refusal ?? (address ? message(address) : 'Enter an address.');
  return (
    <Form
      tone="secondary"
      messages={typeof outcome === 'string' ? outcome : [outcome]}
      action={action}
      onSent={clear}
    >
      <AddressField label={label} hint={hint} {...field} />
    </Form>
  );
}
