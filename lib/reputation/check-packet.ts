import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import { searchTxs } from '@/lib/chain/tx-search';
import { packetSentBy } from '@/lib/ibc/contract-packet';

/** The packet that a check sent. Null proves nothing: the node may keep no index. */
export async function findCheckPacket(rpc: Rpc, activity: string, number: number) {
  const attributes = { _contract_address: activity, number: String(number) };
  const { found } = await searchTxs(rpc, {
    event: 'wasm-activity_check',
    attributes,
    order: 'asc',
  });
  return packetSentBy(activity, v.object({ check: v.literal(number) }), found);
}
