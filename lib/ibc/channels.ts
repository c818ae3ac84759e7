import { chainName } from '@/config/network';
import { askFields } from '@/lib/chain/abci';
import { nullIfAbsent } from '@/lib/chain/contract';
import type { Page } from '@/lib/chain/pages';
import { encodePage, Fields, nextKey } from '@/lib/chain/protobuf';
import type { Rpc } from '@/lib/chain/rpc';
import { shortenMiddle } from '@/lib/text/words';
import { routeOver, routeTo, TRANSFER_PORT } from './routes';

export const CHANNEL_QUERY = '/ibc.core.channel.v1.Query';

const CHANNELS_PER_PAGE = 20;
export const MOST_PACKETS_COUNTED = 100;

const STATES = [
  'Unknown',
  'Opening',
  'Opening',
  'Open',
  'Closed',
  'Upgrading',
  'Upgrading',
] as const;
const ORDERED = 2n;

export interface ChannelEnd {
  port: string;
  channelId: string;
}

export interface Channel extends ChannelEnd {
  state: (typeof STATES)[number];
  ordered: boolean;
  /** Its channel id is empty until the other chain has answered. */
  counterparty: ChannelEnd;
  connectionId: string;
}

const NOTHING = new Fields(new Uint8Array());
const first = (fields: Fields, number: number) => fields.messages(number)[0] ?? NOTHING;

function toChannel(fields: Fields, end: ChannelEnd): Channel {
  const other = first(fields, 3);
  return {
    ...end,
    state: STATES[Number(fields.integer(1))] ?? 'Unknown',
    ordered: fields.integer(2) === ORDERED,
    counterparty: { port: other.text(1), channelId: other.text(2) },
    connectionId: fields.text(4),
  };
}

export function readChannel(rpc: Rpc, { port, channelId }: ChannelEnd): Promise<Channel | null> {
  return askFields(rpc, `${CHANNEL_QUERY}/Channel`, { 1: port, 2: channelId }, (answer) =>
    toChannel(first(answer, 1), { port, channelId }),
  ).catch(nullIfAbsent);
}

export function listChannels(rpc: Rpc, key?: Uint8Array): Promise<Page<Channel, Uint8Array>> {
  const request = { 1: encodePage(key, CHANNELS_PER_PAGE) };
  return askFields(rpc, `${CHANNEL_QUERY}/Channels`, request, (answer) => ({
    items: answer
      .messages(1)
      .map((fields) => toChannel(fields, { port: fields.text(6), channelId: fields.text(7) })),
    next: nextKey(answer),
  }));
}

/** The light client under a channel, and the chain that it says it follows. Anyone can say anything. */
export function readClient(rpc: Rpc, { port, channelId }: ChannelEnd) {
  const request = { 1: port, 2: channelId };
  return askFields(rpc, `${CHANNEL_QUERY}/ChannelClientState`, request, (answer) => {
    const client = first(answer, 1);
    const state = first(client, 2);
    const isTendermint = state.text(1).includes('.tendermint.');
    return {
      clientId: client.text(1),
      chainId: isTendermint ? first(state, 2).text(1) : undefined,
    };
  });
}

/** `Active`, `Expired` or `Frozen`. Only an active client lets packets through. */
export function readClientStatus(rpc: Rpc, clientId: string): Promise<string> {
  const path = '/ibc.core.client.v1.Query/ClientStatus';
  return askFields(rpc, path, { 1: clientId }, (answer) => answer.text(1));
}

export function readCounterpartyConnection(rpc: Rpc, connectionId: string): Promise<string> {
  const path = '/ibc.core.connection.v1.Query/Connection';
  return askFields(rpc, path, { 1: connectionId }, (answer) => first(first(answer, 1), 4).text(2));
}

/** Sent, and neither acknowledged nor timed out. It counts up to one over the most. */
export function countWaiting(rpc: Rpc, { port, channelId }: ChannelEnd): Promise<number> {
  const request = {
    1: port,
    2: channelId,
    3: encodePage(new Uint8Array(), MOST_PACKETS_COUNTED + 1),
  };
  const path = `${CHANNEL_QUERY}/PacketCommitments`;
  return askFields(rpc, path, request, (answer) => answer.messages(1).length);
}

/**
 * Where a channel leads. `rpc` is given only if that is certain: the channel is one of the network's
 * routes, or shares a route's client. Any other client may be of a chain that took the same id.
 */
export async function destinationOf(
  source: Rpc,
  end: ChannelEnd,
): Promise<{ rpc?: Rpc; name: string }> {
  const certain = (rpc: Rpc) => ({ rpc, name: chainName(rpc.chain) });
  const listed = end.port === TRANSFER_PORT ? routeOver(source, end.channelId) : undefined;
  if (listed) return certain(listed.destination);

  const { clientId, chainId = '' } = await readClient(source, end);
  const route = routeTo(source, chainId);
  const known =
    route && (await readClient(source, { port: TRANSFER_PORT, channelId: route.channelId }));
  if (route && known?.clientId === clientId) return certain(route.destination);
  return {
    name: chainId ? `a chain that calls itself ${shortenMiddle(chainId, 40, 10)}` : 'another chain',
  };
}
