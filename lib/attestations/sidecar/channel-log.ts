import { blockHeaders } from '@/lib/chain/blocks';
import type { Rpc } from '@/lib/chain/rpc';
import { searchTxs } from '@/lib/chain/tx-search';
import { toHex } from '@/lib/text/bytes';
import { commitmentsIn, storedCommitment } from '../commitment';
import type { Attested, CommittedPacket } from '../data';
import type { Head } from '../head';
import { channelOf, type Client } from '../queries';
import { LIMITS } from '../rules';

type Logged = CommittedPacket & { height: bigint };

/**
 * What a client's channel had sent by `head`. The chain's state says which packets exist, so a
 * node whose index lags gives an error, never a shorter list.
 */
export class ChannelLog {
  private readonly found = new Map<bigint, Logged>();

  constructor(
    private readonly rpc: Rpc,
    private readonly client: Client,
    readonly head: Head,
  ) {}

  async packet(sequence: bigint): Promise<Logged> {
    if (!this.found.has(sequence)) await this.search(sequence);
    const packet = this.found.get(sequence);
    if (packet) return packet;
    throw new Error(
      `The node’s index has no transaction that sent packet ${sequence}. If that lasts, use a node that keeps one.`,
    );
  }

  /** The one true update at a height up to the head's, for a client whose next packet is `from`. */
  async updateAt(height: bigint, from: bigint): Promise<Attested> {
    const packets: Logged[] = [];
    for (let at = from; at < this.head.nextSequence && packets.length < LIMITS.packets; at++) {
      const packet = await this.packet(at);
      if (packet.height > height) break;
      packets.push(packet);
    }
    const [[header]] = await Promise.all([
      this.rpc.ask((endpoint) => blockHeaders(endpoint, { from: height, to: height })),
      ...packets.map((packet) => this.compareWithStored(packet)),
    ]);
    if (header?.height !== height) throw new Error(`The node lacks block ${height}.`);
    const { chain_id: chainId, client_id: clientId } = this.client;
    return { chainId, clientId, height, time: header.time, packets };
  }

  private async search(sequence: bigint): Promise<void> {
    const { port, channelId } = channelOf(this.client);
    const attributes = { packet_src_channel: channelId, packet_sequence: String(sequence) };
    const { found } = await searchTxs(this.rpc, { event: 'send_packet', attributes, order: 'asc' });
    for (const { height, events } of found) {
      for (const { source, ...packet } of commitmentsIn(events)) {
        if (source.port === port && source.channelId === channelId) {
          this.found.set(packet.sequence, { ...packet, height });
        }
      }
    }
  }

  private async compareWithStored({ sequence, commitment }: Logged): Promise<void> {
    const stored = await storedCommitment(this.rpc, channelOf(this.client), sequence);
    if (stored && toHex(stored) !== toHex(commitment)) {
      throw new Error(`The events of packet ${sequence} do not give its stored commitment.`);
    }
  }
}
