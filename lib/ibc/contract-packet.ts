import type * as v from 'valibot';
import type { FoundTx } from '@/lib/chain/tx-search';
import { packetsIn, parseHexJson } from './packet';
import { contractPort } from './routes';

/** The first packet among `txs` that the contract sent with such data. */
export function packetSentBy(contract: string, data: v.GenericSchema, txs: readonly FoundTx[]) {
  for (const { hash, height, events } of txs) {
    const packet = packetsIn(events).find(
      ({ source, dataHex }) =>
        source.port === contractPort(contract) && parseHexJson(dataHex, data),
    );
    if (packet) return { packet, sentIn: hash, height };
  }
  return null;
}
