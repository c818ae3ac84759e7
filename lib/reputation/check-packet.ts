import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import { searchTxs } from '@/lib/chain/tx-search';
import { contractPort } from '@/lib/ibc/open-channel';
import { packetsIn, parseHexJson } from '@/lib/ibc/packet';

/** The packet that a check sent. Null proves nothing: the node may keep no index. */
export async function findCheckPacket(rpc: Rpc, activity: string, number: number) {
  const attributes = { _contract_address: activity, number: String(number) };
  const { found } = await searchTxs(rpc, {
    event: 'wasm-activity_check',
    attributes,
    order: 'asc',
  });
  const question = v.object({ check: v.literal(number) });
  for (const { hash, events } of found) {
    const packet = packetsIn(events).find(
      ({ source, dataHex }) =>
        source.port === contractPort(activity) && parseHexJson(dataHex, question),
    );
    if (packet) return { packet, sentIn: hash };
  }
  return null;
}
