import { toBase64 } from '@/lib/text/bytes';
import type { AttestedData } from './generated';

export interface CommittedPacket {
  sequence: bigint;
  commitment: Uint8Array;
}

/** Says that a chain had sent these packets on a client's channel by this block. */
export interface Attested {
  chainId: string;
  clientId: number;
  height: bigint;
  /** The block's time, in nanoseconds. */
  time: bigint;
  packets: readonly CommittedPacket[];
}

export const toAttestedData = (data: Attested): AttestedData => ({
  chain_id: data.chainId,
  client_to_update: data.clientId,
  height: String(data.height),
  timestamp: String(data.time),
  packet_commitments: data.packets.map(({ sequence, commitment }) => ({
    sequence: String(sequence),
    commitment: toBase64(commitment),
  })),
});
