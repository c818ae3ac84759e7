import { blockHeaders } from '@/lib/chain/blocks';
import type { Rpc } from '@/lib/chain/rpc';
import { readProgress } from '@/lib/ibc/progress';
import { whereabouts } from '@/lib/ibc/story';
import { chainName } from '@/config/network';
import { MINUTE_MS, toMillis } from '@/lib/text/time';
import type { Packet } from '@/lib/tx/record';

/** A relayer that is running takes well under a minute. */
const PATIENCE_MS = 5 * MINUTE_MS;

/** A block that the node no longer has is long past. */
async function millisSince(rpc: Rpc, height: bigint): Promise<number> {
  const [{ time }, [sent]] = await Promise.all([
    rpc.status(),
    rpc.ask((endpoint) => blockHeaders(endpoint, { from: height, to: height })).catch(() => []),
  ]);
  return sent ? toMillis(time - sent.time) : Infinity;
}

/** Where the coins of a transfer are, if it is taking too long or waits for its refund. */
export async function whereStuck(
  rpc: Rpc,
  packet: Packet,
  sentAt: bigint,
): Promise<string | undefined> {
  const [progress, waited] = await Promise.all([
    readProgress(rpc, packet),
    millisSince(rpc, sentAt),
  ]);
  const { arrival, ending } = progress;
  if (ending || arrival === 'accepted') return undefined;
  const cannotArrive = arrival === 'overdue' || arrival === 'rejected';
  return cannotArrive || waited > PATIENCE_MS
    ? whereabouts(progress, chainName(rpc.chain), false)
    : undefined;
}
