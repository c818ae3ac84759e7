import { useState } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { Time } from '@/components/chain/Time';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useTransaction } from '@/context/transaction';
import { describeAction } from '@/lib/actions/describe';
import type { SmartAccount } from '@/lib/smart-accounts/account';
import type { SignedAction } from '@/lib/smart-accounts/action';
import { cancelAction, cancelAllActions } from '@/lib/smart-accounts/messages';
import { standingOf } from '@/lib/smart-accounts/standing';
import { ShareAction } from './ShareAction';
import { useSignedActions } from './use-signed-actions';

const PAGE_SIZE = 5;

const BADGES = {
  open: <Badge tone="accent">Open</Badge>,
  used: <Badge tone="good">Carried out</Badge>,
  cancelled: <Badge>Cancelled</Badge>,
  expired: <Badge>Expired</Badge>,
};

interface EntryProps {
  account: SmartAccount;
  action: SignedAction;
  onForget: () => void;
}

function Entry({ account: { address, owner }, action, onForget }: EntryProps) {
  const { rpc } = useNetwork();
  const transaction = useTransaction();
  const query = useChainQuery([address, 'action', action.nonce], () => standingOf(rpc, action));
  const cancel = () => void transaction.review([cancelAction(address, owner, action.nonce)]);
  return (
    <li className="flex flex-col gap-2 py-3 first:pt-0 last:pb-0">
      {action.msgs.map((message, position) => (
        <p key={position} className="foreign">
          {describeAction(rpc, message).text}
        </p>
      ))}
      <QueryView query={query} rows={1}>
        {(standing) => (
          <>
            <p className="text-muted">
              {BADGES[standing]}{' '}
              {standing === 'open' && (
                <>
                  until <Time millis={action.signed.expires * 1000} />
                </>
              )}
            </p>
            {standing === 'open' ? (
              <ShareAction action={action}>
                <Button size="small" tone="danger" onClick={cancel}>
                  Cancel it
                </Button>
              </ShareAction>
            ) : (
              <Button size="small" className="self-start" onClick={onForget}>
                Remove from the list
              </Button>
            )}
          </>
        )}
      </QueryView>
    </li>
  );
}

export function SignedActions({ account }: { account: SmartAccount }) {
  const { actions, forget } = useSignedActions(account.address);
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <Card title="Signed actions">
      <Stack>
        <ul aria-label="Signed in this browser" className="divide-y empty:hidden">
          {actions.slice(0, shown).map((action) => (
            <Entry
              key={action.nonce}
              {...{ account, action }}
              onForget={() => forget(action.nonce)}
            />
          ))}
        </ul>
        {actions.length > shown && (
          <Button onClick={() => setShown(shown + PAGE_SIZE)}>Show more</Button>
        )}
        <p className="text-muted">
          {actions.length === 0 && 'None was signed in this browser. '}
          The chain knows nothing of an action until it is submitted, so those signed elsewhere are
          not listed. Cancelling all covers them too.
        </p>
        <TransactionForm
          messages={[cancelAllActions(account.address, account.owner)]}
          action="Cancel all"
          tone="secondary"
        />
      </Stack>
    </Card>
  );
}
