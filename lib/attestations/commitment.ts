import { sha256 } from '@noble/hashes/sha2.js';
import { askFields } from '@/lib/chain/abci';
import { nullIfAbsent } from '@/lib/chain/contract';
import { attribute, type ChainEvent } from '@/lib/chain/events';
import type { Rpc } from '@/lib/chain/rpc';
import { CHANNEL_QUERY, type ChannelEnd } from '@/lib/ibc/channels';
import { packetsIn } from '@/lib/ibc/packet';
import { bigEndian, fromHex } from '@/lib/text/bytes';
import type { CommittedPacket } from './data';

export interface SentPacket extends CommittedPacket {
  source: ChannelEnd;
}

/** ICS-4's commitment of each packet. A chain deletes its own once the packet is acknowledged. */
export function commitmentsIn(events: readonly ChainEvent[]): SentPacket[] {
  return events.flatMap((event) =>
    packetsIn([event]).map(({ source, sequence, timeoutTime, timeoutHeight, dataHex }) => {
      const revision = /^\d+(?=-)/.exec(attribute(event, 'packet_timeout_height') ?? '')?.[0];
      const hash = sha256.create();
      for (const number of [timeoutTime, BigInt(revision ?? 0), timeoutHeight]) {
        hash.update(bigEndian(number));
      }
      return { source, sequence, commitment: hash.update(sha256(fromHex(dataHex))).digest() };
    }),
  );
}

/** Null once the packet has been acknowledged or has timed out. */
export function storedCommitment(rpc: Rpc, { port, channelId }: ChannelEnd, sequence: bigint) {
  const request = { 1: port, 2: channelId, 3: sequence };
  return askFields(rpc, `${CHANNEL_QUERY}/PacketCommitment`, request, (answer) =>
    answer.bytes(1),
  ).catch(nullIfAbsent);
}
