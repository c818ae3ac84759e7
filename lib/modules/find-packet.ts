import * as v from 'valibot';
import { ChainUnreachableError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { searchTxs } from '@/lib/chain/tx-search';
import { contractPort } from '@/lib/ibc/open-channel';
import { packetsIn, parseHexJson } from '@/lib/ibc/packet';

/** A message's packet and the transaction that sent it. Null if the node's index lacks them. */
export async function findPacket(rpc: Rpc, client: string, id: number) {
  const attributes = { _contract_address: client, id: String(id) };
  const search = { event: 'wasm-module_message', attributes, order: 'asc' } as const;
  const answer = await searchTxs(rpc, search).catch((error: unknown) => {
    if (!(error instanceof ChainUnreachableError)) throw error;
  });
  const isThisMessage = v.object({ id: v.literal(id) });
  for (const { hash, height, events } of answer?.found ?? []) {
    const packet = packetsIn(events).find(
      ({ source, dataHex }) =>
        source.port === contractPort(client) && parseHexJson(dataHex, isThisMessage),
    );
    if (!packet) continue;
    rpc.sawBlock(height);
    return { packet, sentIn: hash };
  }
  return null;
}
