import type { Packet } from 'cosmjs-types/ibc/core/channel/v1/channel';
import type { Height } from 'cosmjs-types/ibc/core/client/v1/client';
import { toNanos } from '@/lib/text/chain-time';
import type { Block } from '../../sdk/context';

export type Timeout = Pick<Packet, 'timeoutHeight' | 'timeoutTimestamp'>;

/** The revision is the number that ends a chain's id, as in `orrery-1`. */
export function heightOf(chainId: string, { height }: Block): Height {
  const [, revision = '0'] = /[^-]-([1-9]\d*)$/.exec(chainId) ?? [];
  return { revisionNumber: BigInt(revision), revisionHeight: BigInt(height) };
}

export const formatHeight = ({ revisionNumber, revisionHeight }: Height) =>
  `${revisionNumber}-${revisionHeight}`;

export const isZero = ({ revisionNumber, revisionHeight }: Height) =>
  revisionNumber === 0n && revisionHeight === 0n;

function reaches(height: Height, limit: Height): boolean {
  return height.revisionNumber === limit.revisionNumber
    ? height.revisionHeight >= limit.revisionHeight
    : height.revisionNumber > limit.revisionNumber;
}

/** Why this block of the destination is too late for a packet, if it is. */
export function lateness(timeout: Timeout, chainId: string, block: Block): string | undefined {
  const { timeoutHeight, timeoutTimestamp } = timeout;
  const height = heightOf(chainId, block);
  if (!isZero(timeoutHeight) && reaches(height, timeoutHeight)) {
    return `current height: ${formatHeight(height)}, timeout height ${formatHeight(timeoutHeight)}`;
  }
  const nanoseconds = toNanos(block.time);
  if (timeoutTimestamp === 0n || nanoseconds < timeoutTimestamp) return undefined;
  return `current timestamp: ${nanoseconds}, timeout timestamp ${timeoutTimestamp}`;
}
