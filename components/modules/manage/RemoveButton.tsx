import { Button } from '@/components/ui/Button';
import { useTransaction } from '@/context/transaction';
import type { ExecuteMsg } from '@/lib/modules/generated/ibc-client';
import { manage } from '@/lib/modules/messages';
import { useClient } from '../hooks';
import type { Role } from './role';

export function RemoveButton({ role, what, msg }: { role: Role; what: string; msg: ExecuteMsg }) {
  const client = useClient();
  const transaction = useTransaction();
  if (!('owner' in role)) return null;
  return (
    <Button
      size="small"
      tone="danger"
      aria-label={`Remove ${what}`}
      onClick={() => void transaction.review([manage(client, role.owner, msg)])}
    >
      Remove
    </Button>
  );
}
