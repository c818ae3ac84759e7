import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import { searchIfIndexed } from '@/lib/chain/tx-search';
import { packetSentBy } from '@/lib/ibc/contract-packet';

/** A message's packet and the transaction that sent it. Null if the node's index lacks them. */
export async function findPacket(rpc: Rpc, client: string, id: number) {
  const attributes = { _contract_address: client, id: String(id) };
  const search = { event: 'wasm-module_message', attributes, order: 'asc' } as const;
  const txs = await searchIfIndexed(rpc, search);
  const sent = packetSentBy(client, v.object({ id: v.literal(id) }), txs);
  if (sent) rpc.sawBlock(sent.height);
  return sent;
}
