import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { useChainStatus } from '@/context/chain-query';
import { hasExpired, type Expiration } from '@/lib/chain/expiration';
import { toMillis } from '@/lib/text/time';
import { shortAddress } from '@/lib/text/words';
import { Address } from './Address';
import { Time } from './Time';

function Ending({ expires }: { expires: Expiration }) {
  const { data: status } = useChainStatus();
  const verb = status && hasExpired(expires, status) ? 'Ended' : 'Ends';
  if ('never' in expires) return 'Never ends';
  if ('at_height' in expires)
    return `${verb} at block ${expires.at_height.toLocaleString('en-US')}`;
  return (
    <>
      {verb} <Time millis={toMillis(expires.at_time)} />
    </>
  );
}

interface GrantProps {
  spender: string;
  expires: Expiration;
  onRevoke: () => unknown;
  /** What the spender may take. */
  children: ReactNode;
}

/** An allowance or an approval, as an item of a list. */
export function Grant({ spender, expires, onRevoke, children }: GrantProps) {
  return (
    <li className="flex items-center gap-3 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0 flex-1">
        <Address address={spender} />
        <p className="font-medium foreign">{children}</p>
        <p className="text-xs text-muted">
          <Ending expires={expires} />
        </p>
      </div>
      <Button size="small" aria-label={`Revoke ${shortAddress(spender)}`} onClick={onRevoke}>
        Revoke
      </Button>
    </li>
  );
}
