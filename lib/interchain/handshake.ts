import { ChainUnreachableError } from '@/lib/chain/errors';
import { attribute } from '@/lib/chain/events';
import type { Rpc } from '@/lib/chain/rpc';
import { isSought, searchIfIndexed } from '@/lib/chain/tx-search';
import { destinationOf, readChannel, type Channel, type ChannelEnd } from '@/lib/ibc/channels';
import { contractPort } from '@/lib/ibc/routes';
import type { Controller } from './controller';

/** The two ends of a controller's newest channel, as far as they exist. */
export interface Handshake {
  near: Channel;
  host: Awaited<ReturnType<typeof destinationOf>>;
  /** Null before the host has answered, and `unknown` if it cannot be read. */
  far: Channel | null | 'unknown';
}

/** The newest channel that such an event names. A node with no index gives none. */
async function newestChannel(rpc: Rpc, event: string, attributes: Record<string, string>) {
  const [newest] = await searchIfIndexed(rpc, { event, attributes, order: 'desc', perPage: 1 });
  const opened = newest?.events.findLast(isSought({ event, attributes }));
  return opened && attribute(opened, 'channel_id');
}

async function farEnd(host: Rpc, near: Channel): Promise<Channel | null> {
  const { port, channelId: known } = near.counterparty;
  const ours = { counterparty_port_id: near.port, counterparty_channel_id: near.channelId };
  const channelId = known || (await newestChannel(host, 'channel_open_try', ours));
  return channelId ? readChannel(host, { port, channelId }) : null;
}

/** The controller knows only of a channel that has opened, so one on its way is found by its event. */
export async function readHandshake(
  rpc: Rpc,
  { address, account, isOpen }: Controller,
): Promise<Handshake | null> {
  const port = contractPort(address);
  const started = isOpen
    ? undefined
    : await newestChannel(rpc, 'channel_open_init', { port_id: port });
  const channelId = started ?? account?.channelId;
  if (channelId === undefined) return null;

  const end: ChannelEnd = { port, channelId };
  const [near, host] = await Promise.all([readChannel(rpc, end), destinationOf(rpc, end)]);
  if (!near) return null;
  const far = host.rpc
    ? await farEnd(host.rpc, near).catch((error: unknown) => {
        if (error instanceof ChainUnreachableError) return 'unknown' as const;
        throw error;
      })
    : 'unknown';
  return { near, host, far };
}

/** How many of the handshake's four steps are done. */
export function stepsDone({ near, far }: Handshake): number {
  const farState = far === 'unknown' ? undefined : far?.state;
  if (near.state === 'Opening') return farState ? 2 : 1;
  return farState === 'Open' || farState === 'Closed' ? 4 : 3;
}
