import { Address } from '@/components/chain/Address';
import { AddressField } from '@/components/chain/AddressField';
import { useAddressField } from '@/components/chain/use-address-field';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import type { Action } from '@/lib/modules/generated/ibc-client';
import { manage } from '@/lib/modules/messages';
import { useClient, useSender } from '../hooks';

export function OwnerCard({ owner, heir }: Record<'owner' | 'heir', string | null>) {
  const client = useClient();
  const sender = useSender();
  const { field, address, clear } = useAddressField();
  const change = (from: string, action: Action) => [
    manage(client, from, { update_ownership: action }),
  ];
  return (
    <Card title="Ownership">
      <Stack>
        <Details>
          <Detail label="Owner">{owner ? <Address address={owner} /> : 'Nobody'}</Detail>
          {heir && (
            <Detail label="Offered to">
              <Address address={heir} />
            </Detail>
          )}
        </Details>
        {sender === owner && (
          <TransactionForm
            messages={
              address
                ? change(sender, { transfer_ownership: { new_owner: address } })
                : 'Enter the new owner.'
            }
            action="Review offer"
            tone="secondary"
            onSent={clear}
          >
            <AddressField label="New owner" {...field} />
          </TransactionForm>
        )}
        {sender === heir && (
          <TransactionForm
            messages={change(sender, 'accept_ownership')}
            action="Accept ownership"
          />
        )}
      </Stack>
    </Card>
  );
}
