import { usePathname } from 'next/navigation';
import { Button, ButtonLink } from '@/components/ui/Button';
import type { TxRecord } from '@/lib/tx/record';
import type { ReviewFlow } from './use-review-flow';

interface ActionsProps {
  flow: ReviewFlow;
  onClose: () => void;
}

/** Another try is offered only once this transaction is known to have done nothing. */
function RecordActions({ flow, onClose, record }: ActionsProps & { record: TxRecord }) {
  const { state, descriptions, gasLimit } = record;
  const link = descriptions[0]?.link;
  const elsewhere = link?.href !== usePathname();

  if (state.status === 'confirmed') {
    return (
      <>
        {link && elsewhere && (
          <ButtonLink href={link.href} onClick={onClose}>
            {link.label}
          </ButtonLink>
        )}
        <Button tone="primary" busy={!flow.finished} onClick={onClose}>
          Done
        </Button>
      </>
    );
  }
  if (state.status === 'submitted' || state.status === 'unknown') {
    return (
      <ButtonLink href="/activity" onClick={onClose}>
        Follow it in Activity
      </ButtonLink>
    );
  }
  const outOfGas = state.status === 'failed' && state.outOfGas;
  return (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button tone="primary" onClick={() => flow.tryAgain(outOfGas ? gasLimit * 2n : undefined)}>
        {outOfGas ? 'Try with more gas' : 'Try again'}
      </Button>
    </>
  );
}

export function ReviewActions({ flow, onClose }: ActionsProps) {
  const { record, simulation, earlier, stage, error } = flow;
  if (record) return <RecordActions flow={flow} onClose={onClose} record={record} />;

  const waiting = simulation.isFetching || earlier.length > 0;
  const ready = !error && simulation.data?.outcome === 'ready' ? simulation.data : undefined;
  return (
    <>
      {stage !== 'sending' && <Button onClick={onClose}>Cancel</Button>}
      {ready || waiting ? (
        <Button
          tone="primary"
          busy={waiting || stage !== undefined}
          onClick={() => ready && flow.sign(ready)}
        >
          Sign and send
        </Button>
      ) : (
        <Button tone="primary" onClick={() => flow.tryAgain()}>
          Try again
        </Button>
      )}
    </>
  );
}
