import { RoleDetail } from '@/components/chain/RoleDetail';
import { HandoverForm } from '@/components/tx/Handover';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import type { Action } from '@/lib/modules/generated/ibc-client';
import { manage } from '@/lib/modules/messages';
import { useClient, useSender } from '../hooks';

export function OwnerCard({ owner, heir }: Record<'owner' | 'heir', string | null>) {
  const client = useClient();
  const sender = useSender();
  const change = (from: string, action: Action) =>
    manage(client, from, { update_ownership: action });
  return (
    <Card title="Ownership">
      <Stack>
        <Details>
          <RoleDetail label="Owner" holder={owner} offeredTo={heir} />
        </Details>
        {sender === owner && (
          <HandoverForm
            message={(to) => change(sender, { transfer_ownership: { new_owner: to } })}
          />
        )}
        {sender === heir && (
          <TransactionForm
            messages={[change(sender, 'accept_ownership')]}
            action="Accept ownership"
          />
        )}
      </Stack>
    </Card>
  );
}
