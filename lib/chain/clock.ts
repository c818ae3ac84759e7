import { DAY_SECONDS, NANOS_PER_SECOND } from '@/lib/text/chain-time';
import { formatDuration } from '@/lib/text/duration';
import { toMillis } from '@/lib/text/time';
import { count } from '@/lib/text/words';
import { medianGap } from '@/lib/tx/lifetime';
import { blockHeaders } from './blocks';
import type { ChainStatus } from './endpoint';
import type { Expiration } from './expiration';
import type { Rpc } from './rpc';

/** Turns blocks into estimated times. */
export interface Clock extends ChainStatus {
  /** Nanoseconds from one block to the next, of late. */
  gap: bigint;
}

export async function readClock(rpc: Rpc): Promise<Clock> {
  const [status, headers] = await Promise.all([rpc.status(), rpc.ask(blockHeaders)]);
  const gap = medianGap(headers) ?? 0n;
  return { ...status, gap: gap > 0n ? gap : NANOS_PER_SECOND };
}

export const timeOfBlock = (block: number, { height, time, gap }: Clock): number =>
  toMillis(time + (BigInt(block) - height) * gap);

/** In milliseconds, and an estimate for one that ends at a height. */
export function timeOfEnd(end: Expiration, clock: Clock): number {
  if ('at_height' in end) return timeOfBlock(end.at_height, clock);
  return 'at_time' in end ? toMillis(end.at_time) : Number.MAX_SAFE_INTEGER;
}

export const blocksInADay = ({ gap }: Clock): bigint => (DAY_SECONDS * NANOS_PER_SECOND) / gap;

export const formatBlock = (block: number | bigint): string => block.toLocaleString('en-US');

/** “1,000 blocks (about 16 minutes)”. */
export function formatBlocks(blocks: number, { gap }: Clock): string {
  const length = formatDuration(toMillis(BigInt(blocks) * gap));
  return `${count(blocks, 'block')} (${length.startsWith('under') ? '' : 'about '}${length})`;
}
