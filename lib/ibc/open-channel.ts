import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Message } from '@/lib/tx/message';
import { readChannel } from './channels';
import { contractPort, routeTo, TRANSFER_PORT } from './routes';

/** `STATE_INIT` and `ORDER_UNORDERED`, whose module a page need not load. */
const NEW_UNORDERED = { state: 1, ordering: 1 };

/** The connection under the network's own transfer route, which is the only one known to lead there. */
export async function connectionTo(source: Rpc, chainId: string): Promise<string> {
  const route = routeTo(source, chainId);
  const channel =
    route && (await readChannel(source, { port: TRANSFER_PORT, channelId: route.channelId }));
  if (channel) return channel.connectionId;
  throw new ProblemError({
    cause: `The network lists no channel from ${source.chain.chainId} to ${chainId}.`,
    nextStep: 'Add their transfer channel to the network file.',
  });
}

export interface NewChannel {
  /** A contract on this chain, and one on the other. */
  from: string;
  to: string;
  connectionId: string;
  version: string;
}

/** Starts the handshake of an unordered channel between two contracts. A relayer finishes it. */
export function openChannel(
  signer: string,
  { from, to, connectionId, version }: NewChannel,
): Message {
  const counterparty = { portId: contractPort(to), channelId: '' };
  const channel = {
    ...NEW_UNORDERED,
    counterparty,
    connectionHops: [connectionId],
    version,
    upgradeSequence: 0n,
  };
  return {
    typeUrl: '/ibc.core.channel.v1.MsgChannelOpenInit',
    value: { signer, portId: contractPort(from), channel },
  };
}
