import type { Rpc } from '@/lib/chain/rpc';
import { locateTransaction } from '@/lib/ibc/locate';
import { commitmentsIn } from './commitment';
import { readClients, verifyPacket } from './queries';

/** What each client of its channel says of each packet that a transaction sent. Null if none has it. */
export async function checkTransaction(
  home: Rpc,
  contract: string,
  rpcs: readonly Rpc[],
  hash: string,
) {
  const [found, clients] = await Promise.all([
    locateTransaction(rpcs, hash),
    readClients(home, contract),
  ]);
  if (!found) return null;
  const { chain } = found.rpc;
  const checks = commitmentsIn(found.code === 0 ? found.events : []).map(async (packet) => {
    const answers = clients
      .filter(
        ({ chain_id, port_id, channel_id }) =>
          chain_id === chain.chainId &&
          port_id === packet.source.port &&
          channel_id === packet.source.channelId,
      )
      .map(async (client) => ({
        client,
        ...(await verifyPacket(home, contract, client.client_id, packet)),
      }));
    return { ...packet, answers: await Promise.all(answers) };
  });
  return { chain, packets: await Promise.all(checks) };
}
