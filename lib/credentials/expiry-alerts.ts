import { timeOfEnd, type Clock } from '@/lib/chain/clock';
import { hasExpired } from '@/lib/chain/expiration';
import type { Alert } from '@/lib/overview/survey';
import { formatDuration } from '@/lib/text/duration';
import { DAY_MS, toMillis } from '@/lib/text/time';
import { titleOf, tryCredential } from './summary';

const NOTICE_MS = 30 * DAY_MS;

/** `id` is the vault's, which says nothing of the credential, as a dismissed one is stored in the clear. */
export function expiryAlerts({ id, token }: { id: string; token: string }, clock: Clock): Alert[] {
  const credential = tryCredential(token);
  if (!credential?.expiry) return [];
  const ends = timeOfEnd(credential.expiry, clock);
  const left = ends - toMillis(clock.time);
  if (left > NOTICE_MS) return [];
  const isOver = hasExpired(credential.expiry, clock);
  const about = 'at_height' in credential.expiry ? 'about ' : '';
  return [
    {
      id: `${id} ${isOver ? 'past' : 'near'}`,
      urgency: 'deadline',
      rank: ends,
      title: `Your ${titleOf(credential).toLowerCase()} ${isOver ? 'has expired' : `expires in ${about}${formatDuration(left)}`}`,
      detail: `Ask ${credential.issuer?.slice(0, 100) ?? 'its issuer'} for a new one.`,
      action: { label: 'Open credentials', href: '/credentials' },
      canDismiss: true,
    },
  ];
}
