import type { Attested } from '../data';
import type { Head } from '../head';
import type { Client } from '../queries';
import { LIMITS } from '../rules';
import type { ChannelLog } from './channel-log';

/** A quiet channel is attested at the multiples of this, so that all sidecars pick the same height. */
export const HEARTBEAT_BLOCKS = 1_000n;

/** In one transaction. Well below the votes that the contract keeps for an attestator. */
const MOST_UPDATES = 8;

const heartbeatAt = ({ height }: Head) => height - (height % HEARTBEAT_BLOCKS);

export const isBehind = (client: Client, head: Head): boolean =>
  client.next_sequence < head.nextSequence || client.latest_height < heartbeatAt(head);

/**
 * The client's next updates. They follow from its state and the chain's history alone, so sidecars
 * agree without talking, however late each one looks.
 */
export async function nextUpdates(client: Client, log: ChannelLog): Promise<Attested[]> {
  const { head } = log;
  let { next_sequence: from, latest_height: latest } = client;
  if (from >= head.nextSequence) {
    return isBehind(client, head) ? [await log.updateAt(heartbeatAt(head), from)] : [];
  }

  const updates: Attested[] = [];
  const hasRoom = () =>
    updates.length < MOST_UPDATES && from - client.next_sequence < LIMITS.packets;
  while (from < head.nextSequence && hasRoom()) {
    // A height has one update, so what a busy block leaves over goes into the heights after it.
    const sentAt = (await log.packet(from)).height;
    latest = sentAt > latest ? sentAt : latest + 1n;
    if (latest > head.height) break;
    const update = await log.updateAt(latest, from);
    updates.push(update);
    from += BigInt(update.packets.length);
  }
  return updates;
}
