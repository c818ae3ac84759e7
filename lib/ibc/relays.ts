import { attribute, type ChainEvent } from '@/lib/chain/events';
import type { Rpc } from '@/lib/chain/rpc';
import { isSought, searchIfIndexed } from '@/lib/chain/tx-search';
import type { Packet } from '@/lib/tx/record';

/** Each of these begins the events of one relayed packet. A relayer puts many in a transaction. */
const OPENERS = ['recv_packet', 'acknowledge_packet', 'timeout_packet'] as const;

export interface Relay {
  hash: string;
  /** Those of this packet only. */
  events: ChainEvent[];
}

const isOpener = ({ type }: ChainEvent) => OPENERS.some((opener) => opener === type);

/** The relayer's transaction for one step. Nothing proves nothing: the node may keep no index. */
export async function findRelay(
  rpc: Rpc,
  event: (typeof OPENERS)[number],
  { sequence, source, destination }: Packet,
): Promise<Relay | undefined> {
  const attributes = {
    packet_src_channel: source.channelId,
    packet_dst_channel: destination.channelId,
    packet_sequence: String(sequence),
  };
  const found = await searchIfIndexed(rpc, { event, attributes, order: 'asc' });
  for (const { hash, height, events } of found) {
    const start = events.findIndex(isSought({ event, attributes }));
    const end = events.findIndex((later, position) => position > start && isOpener(later));
    if (start < 0) continue;
    rpc.sawBlock(height);
    return { hash, events: events.slice(start, end < 0 ? undefined : end) };
  }
  return undefined;
}

const MAX_REASON_LENGTH = 1_000;

/** What the application said went wrong. An acknowledgement itself carries only a code. */
export function reasonIn({ events }: Relay): string | undefined {
  const reasons = events
    .filter(({ type }) =>
      /^(ibccallbackerror-)?(fungible_token|ics27)_packet$|^wasm-acknowledge_packet$/.test(type),
    )
    .flatMap(({ attributes }) => attributes.filter(({ key }) => /(^|-)error$/.test(key)));
  return reasons[0]?.value.slice(0, MAX_REASON_LENGTH);
}

/** Whom the contract that sent a transfer passed its refund on to, by the bank's own events. */
export function refundPassedTo({ events }: Relay, contract: string): string | undefined {
  const payment = events.find(
    (event) => event.type === 'transfer' && attribute(event, 'sender') === contract,
  );
  return payment && attribute(payment, 'recipient');
}
