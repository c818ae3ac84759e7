import * as v from 'valibot';
import type { Endpoint } from '@/lib/chain/endpoint';
import { NodeError } from '@/lib/chain/errors';
import { toBase64 } from '@/lib/text/bytes';

export type Receipt = { kind: 'accepted' } | { kind: 'refused'; log: string } | { kind: 'unknown' };

const checkSchema = v.object({
  code: v.optional(v.number(), 0),
  log: v.optional(v.string(), ''),
  codespace: v.optional(v.string(), ''),
  hash: v.string(),
});

/**
 * A browser or a proxy may send a request twice, and these are what the second copy is told
 * (already in the mempool; sequence used). So they do not show that the transaction failed.
 */
const SDK_CODES_OF_A_REPEAT = [19, 32];

const CERTAIN_REFUSAL = /mempool is full|too large/i;

/** Sends once, to one node. Anything short of a clear answer is `unknown`. */
export async function broadcast(endpoint: Endpoint, txBytes: Uint8Array): Promise<Receipt> {
  try {
    const params = { tx: toBase64(txBytes) };
    const { code, codespace, log } = await endpoint.call('broadcast_tx_sync', params, checkSchema);
    if (code === 0) return { kind: 'accepted' };
    if (codespace === 'sdk' && SDK_CODES_OF_A_REPEAT.includes(code)) return { kind: 'unknown' };
    return { kind: 'refused', log };
  } catch (error) {
    const refused = error instanceof NodeError && CERTAIN_REFUSAL.test(error.message);
    return refused ? { kind: 'refused', log: error.message } : { kind: 'unknown' };
  }
}
