import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Notice } from '@/components/ui/Notice';
import type { TxRecord } from '@/lib/tx/record';

const block = (height: bigint) => `block ${height.toLocaleString('en-US')}`;

/** What became of a transaction, and whether it is safe to send again. */
export function StateNotice({ record }: { record: TxRecord }) {
  const { state, timeoutHeight } = record;
  switch (state.status) {
    case 'submitted':
    case 'unknown':
      return (
        <Notice
          tone={state.status === 'unknown' ? 'warn' : 'accent'}
          busy
          title="Not confirmed yet"
        >
          {state.status === 'unknown'
            ? 'No node has acknowledged it, but it may still go through. '
            : 'A node has accepted it, and it is waiting for a block. '}
          Do not send it again. Orrery keeps checking, also after a reload, and will know by{' '}
          {block(timeoutHeight + 1n)}.
        </Notice>
      );
    case 'confirmed':
      return <Notice tone="good" title={`Confirmed in ${block(state.height)}`} />;
    case 'failed':
      return state.height === undefined ? (
        <ProblemNotice title="Refused by the node" problem={state.problem}>
          <p>Nothing changed, and no fee was paid.</p>
        </ProblemNotice>
      ) : (
        <ProblemNotice title={`Failed in ${block(state.height)}`} problem={state.problem}>
          <p>Nothing changed, but the fee was paid.</p>
        </ProblemNotice>
      );
    case 'expired':
      return (
        <Notice tone="neutral" title="Expired">
          {state.reason === 'timeout'
            ? 'It reached no block in time, and now never can. No fee was paid, and it is safe to send again.'
            : 'Another transaction from this account took its place, so it can never be included. Check what that one did before you send this again.'}
        </Notice>
      );
  }
}
