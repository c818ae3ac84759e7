import type { Rpc } from '@/lib/chain/rpc';
import { connectionTo, openChannel } from '@/lib/ibc/open-channel';
import { execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated/activity';

const VERSION = 'orrery-activity-1';

/** Naming the proxy lets one handshake start. In one transaction, nobody can get in between. */
export async function connectProxy(
  rpc: Rpc,
  activity: string,
  owner: string,
  { chainId, proxy }: { chainId: string; proxy: string },
): Promise<Message[]> {
  const connectionId = await connectionTo(rpc, chainId);
  const msg: ExecuteMsg = { connect_proxy: { connection_id: connectionId, proxy } };
  return [
    execute(activity, owner, msg),
    openChannel(owner, { from: activity, to: proxy, connectionId, version: VERSION }),
  ];
}
