import * as v from 'valibot';
import type { Page } from '@/lib/chain/pages';
import { Fields } from '@/lib/chain/protobuf';
import type { Rpc } from '@/lib/chain/rpc';
import { searchTxs } from '@/lib/chain/tx-search';
import { packetsIn, parseHexJson } from '@/lib/ibc/packet';
import { contractPort } from '@/lib/ibc/routes';
import { fromBase64 } from '@/lib/text/bytes';
import type { Packet } from '@/lib/tx/record';

const PER_PAGE = 5;

/** Go writes bytes as base64, and Rust as a list. */
const dataSchema = v.object({
  data: v.union([
    v.pipe(v.string(), v.transform(fromBase64)),
    v.pipe(
      v.array(v.number()),
      v.transform((bytes) => Uint8Array.from(bytes)),
    ),
  ]),
});

/** Such as “Send, Delegate”, from the packet itself. */
function titleOf({ dataHex }: Packet): string {
  try {
    const messages = new Fields(
      parseHexJson(dataHex, dataSchema)?.data ?? new Uint8Array(),
    ).messages(1);
    const names = messages.map((message) =>
      message
        .text(1)
        .replace(/^.*\.(Msg)?/, '')
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' '),
    );
    return names.join(', ').slice(0, 200) || 'Actions';
  } catch {
    return 'Actions';
  }
}

export interface SentPacket {
  packet: Packet;
  sentIn: string;
  title: string;
}

/** Newest first. The controller stores none of this, so it comes from the node's index. */
export async function listPackets(
  rpc: Rpc,
  controller: string,
  page = 1,
): Promise<Page<SentPacket, number>> {
  const port = contractPort(controller);
  const search = {
    event: 'send_packet',
    attributes: { packet_src_port: port },
    page,
    perPage: PER_PAGE,
  };
  const { found, hasMore } = await searchTxs(rpc, { ...search, order: 'desc' });
  for (const { height } of found) rpc.sawBlock(height);
  const items = found.flatMap(({ hash, events }) =>
    packetsIn(events)
      .filter(({ source }) => source.port === port)
      .map((packet) => ({ packet, sentIn: hash, title: titleOf(packet) })),
  );
  return { items, next: hasMore ? page + 1 : undefined };
}
