import type { Rpc } from '@/lib/chain/rpc';
import { addressBook } from '@/lib/deploy/recipe';
import { connectionTo, openChannel } from '@/lib/ibc/open-channel';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg as ClientMsg, ModuleVersion } from './generated/ibc-client';
import type { ExecuteMsg as ModuleMsg } from './generated/remote-polls';
import { hostName } from './names';
import type { Host } from './registry';

const CHANNEL_VERSION = 'orrery-modules-1';

/** Who sends through which module, and where to. */
export interface Envelope {
  module: string;
  sender: string;
  hostChain: string;
  timeoutSeconds?: number;
}

const heading = ({ hostChain, timeoutSeconds }: Envelope) => ({
  host_chain: hostChain,
  timeout_seconds: timeoutSeconds,
});

const tell = ({ module, sender }: Envelope, msg: ModuleMsg) => execute(module, sender, msg);

/** `option` is the option's text. A second vote moves the first. */
export const voteRemotely = (to: Envelope, pollId: string, vote: string, version?: ModuleVersion) =>
  tell(to, { vote: { ...heading(to), poll_id: pollId, vote, version } });

export const askForTally = (to: Envelope, pollId: string, version?: ModuleVersion) =>
  tell(to, { read_tally: { ...heading(to), poll_id: pollId, version } });

export const sendQuery = (to: Envelope, query: Record<string, unknown>) =>
  tell(to, { send_query: { ...heading(to), query } });

/** One of the messages that only the client's owner can send. */
export const manage: Execute<ClientMsg> = execute;

const clientOf = ({ chain }: Rpc) => addressBook(chain.contracts)('ibcClient');

/** Another of the network's chains, as this one's client should know it. */
export async function hostFor(here: Rpc, there: Rpc): Promise<Omit<Host, 'channelId'>> {
  const connectionId = await connectionTo(here, there.chain.chainId);
  return { chain: hostName(there.chain), address: clientOf(there), connectionId };
}

export function connectHost(client: string, owner: string, host: Omit<Host, 'channelId'>): Message {
  const { chain, address, connectionId } = host;
  return manage(client, owner, {
    connect_host: { host_chain: chain, host: address, connection_id: connectionId },
  });
}

/** In one transaction, so that nobody else can use the leave that the first message gives. */
export function openHostChannel(client: string, owner: string, host: Omit<Host, 'channelId'>) {
  const { chain, address: to, connectionId } = host;
  return [
    manage(client, owner, { allow_handshake: { host_chain: chain } }),
    openChannel(owner, { from: client, to, connectionId, version: CHANNEL_VERSION }),
  ];
}
