import { TimeoutField, useTimeoutField } from '@/components/ibc/TimeoutField';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Disclosure } from '@/components/ui/Disclosure';
import { useNetwork } from '@/context/network';
import { remoteOf } from '@/lib/reputation/activities';
import { addressesOn, nameOfChain, type Did } from '@/lib/reputation/dids';
import { performActivity } from '@/lib/reputation/messages';
import type { Entry } from '@/lib/reputation/profile';

const TIMEOUT_MINUTES = 10;

interface CheckFormProps {
  entry: Entry;
  did: Did;
  member: string;
}

export default function CheckForm({
  entry: { id, config, standing },
  did,
  member,
}: CheckFormProps) {
  const { rpc } = useNetwork();
  const timeout = useTimeoutField(TIMEOUT_MINUTES);
  const remote = remoteOf(config);

  function messages() {
    if (!remote) return [performActivity(id, member, did.id)];
    const chain = nameOfChain(rpc, remote.chain_id);
    if (!config?.link?.is_open) return `The manager’s owner has not connected this to ${chain}.`;
    if (addressesOn(did, remote.chain_id).length === 0) return `Link an address on ${chain} first.`;
    if (timeout.millis === undefined) return 'Correct the timeout.';
    return [performActivity(id, member, did.id, timeout.millis)];
  }

  return (
    <TransactionForm
      messages={messages()}
      action={standing.state === 'not-done' ? 'Check' : 'Check again'}
      {...(standing.state === 'checking' && { tone: 'secondary' })}
    >
      {standing.state === 'checking' && (
        <p className="text-xs text-muted">
          A new check replaces this one, whose answer is ignored.
        </p>
      )}
      {remote && (
        <Disclosure label="Advanced">
          <TimeoutField {...timeout.field} hint="How long a relayer has." />
        </Disclosure>
      )}
    </TransactionForm>
  );
}
