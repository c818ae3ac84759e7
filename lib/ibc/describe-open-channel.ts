import { Order } from 'cosmjs-types/ibc/core/channel/v1/channel';
import type { MsgChannelOpenInit } from 'cosmjs-types/ibc/core/channel/v1/tx';
import { chainName } from '@/config/network';
import type { Rpc } from '@/lib/chain/rpc';
import type { Description } from '@/lib/tx/record';
import { connectionTo } from './open-channel';
import { routesFrom } from './routes';

const UNLISTED =
  'The network does not list this connection, so Orrery cannot say which chain it leads to.';

export async function describeOpenChannel(
  { portId, channel }: MsgChannelOpenInit,
  rpc: Rpc,
): Promise<Description> {
  const connection = channel.connectionHops.join(', ');
  const chains = routesFrom(rpc).map(({ destination }) => destination.chain);
  const connections = await Promise.all(
    chains.map(({ chainId }) => connectionTo(rpc, chainId).catch(() => undefined)),
  );
  const destination = chains[connections.indexOf(connection)];
  return {
    title: `Open a channel to ${destination ? chainName(destination) : 'another chain'}`,
    rows: [
      { label: 'From the port', text: portId },
      { label: 'To the port', text: channel.counterparty.portId },
      { label: 'Connection', text: connection },
      {
        label: 'Kind',
        text: `${channel.version}, ${channel.ordering === Order.ORDER_ORDERED ? 'ordered' : 'unordered'}`,
      },
    ],
    warnings: destination ? [] : [UNLISTED],
  };
}
