import { abciQuery } from '@/lib/chain/abci';
import { encodeFields, Fields } from '@/lib/chain/protobuf';
import type { Rpc } from '@/lib/chain/rpc';
import { CHANNEL_QUERY, type ChannelEnd } from '@/lib/ibc/channels';

/** By this block, the channel had sent every packet before `nextSequence`, and no other. */
export interface Head {
  height: bigint;
  nextSequence: bigint;
}

export async function readHead(rpc: Rpc, { port, channelId }: ChannelEnd): Promise<Head> {
  const { atHeight, nextSequence } = await abciQuery(
    rpc,
    `${CHANNEL_QUERY}/NextSequenceSend`,
    encodeFields({ 1: port, 2: channelId }),
    { decode: (bytes) => ({ nextSequence: new Fields(bytes).integer(1) }) },
  );
  return { height: atHeight, nextSequence };
}
