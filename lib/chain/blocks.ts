import * as v from 'valibot';
import type { Endpoint } from './endpoint';
import { wireInteger, wireList, wireTime } from './wire';

export interface BlockHeader {
  height: bigint;
  /** Nanoseconds. */
  time: bigint;
  hasTransactions: boolean;
}

/** The most that a node gives in one answer. */
export const MAX_HEADERS = 20n;

const headersSchema = v.object({
  block_metas: wireList(
    v.object({ header: v.object({ height: wireInteger, time: wireTime }), num_txs: wireInteger }),
  ),
});

/** Oldest first. With no range, the latest ones. */
export async function blockHeaders(
  endpoint: Endpoint,
  range?: { from: bigint; to: bigint },
): Promise<BlockHeader[]> {
  const params = range ? { minHeight: String(range.from), maxHeight: String(range.to) } : {};
  const { block_metas } = await endpoint.call('blockchain', params, headersSchema);
  return block_metas
    .map(({ header, num_txs }) => ({ ...header, hasTransactions: num_txs > 0n }))
    .reverse();
}
