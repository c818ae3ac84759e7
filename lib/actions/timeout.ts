import { chainName } from '@/config/network';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { channelProblem } from '@/lib/ibc/check-route';
import { routeOver } from '@/lib/ibc/routes';
import { timeoutAfter } from '@/lib/ibc/timeout';
import { HOUR_MS } from '@/lib/text/time';
import type { RemoteMessage } from './messages';

/** A transfer must outlive what asks for it, which may wait as long as `waitMs`. */
export async function withTimeout(host: Rpc, message: RemoteMessage, waitMs: number) {
  if (!('ibc' in message)) return message;
  const { transfer } = message.ibc;
  const destination = routeOver(host, transfer.channel_id)?.destination;
  if (!destination) throw new Error(`${chainName(host.chain)} lists no ${transfer.channel_id}.`);
  const problem = await channelProblem(host, transfer.channel_id, destination);
  if (problem) throw new ProblemError(problem);
  const timestamp = String(await timeoutAfter(destination, waitMs + HOUR_MS));
  return { ibc: { transfer: { ...transfer, timeout: { timestamp } } } };
}
