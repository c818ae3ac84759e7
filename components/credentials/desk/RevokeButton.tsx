import { Button } from '@/components/ui/Button';
import { useTransaction } from '@/context/transaction';
import { useWallet } from '@/context/wallet/provider';
import type { Credential } from '@/lib/credentials/credential';
import { setRevoked } from '@/lib/notary';
import { shortAddress } from '@/lib/text/words';
import type { Standing } from '../standing';

/** A route's list is its admin's to change, whoever holds the issuer's key. */
export function RevokeButton(props: { credential: Credential; standing: Standing }) {
  const { serial } = props.credential;
  const { revocable, revoking } = props.standing;
  const me = useWallet().connection?.account.address;
  const transaction = useTransaction();
  const [first] = revocable;
  if (serial === undefined || !first) return null;

  const mine = revocable.filter(({ admin }) => admin === me);
  if (me === undefined || mine.length === 0) {
    return (
      <p className="order-last w-full text-xs text-muted">
        To revoke it, connect as its route’s admin, {shortAddress(first.admin)}, or give them its
        serial, {serial}.
      </p>
    );
  }
  const isRevoked = mine.every((route) => revoking.includes(route));
  const messages = mine.map((route) => setRevoked(route, me, serial, !isRevoked));
  return (
    <Button size="small" onClick={() => void transaction.review(messages)}>
      {isRevoked ? 'Restore' : 'Revoke'}
    </Button>
  );
}
