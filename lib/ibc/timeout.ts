import type { Rpc } from '@/lib/chain/rpc';
import { toNanos } from '@/lib/text/chain-time';
import { parseDuration, type Length } from '@/lib/text/duration';
import { DAY_MS } from '@/lib/text/time';

export const TIMEOUT_UNITS = ['seconds', 'minutes', 'hours'] as const;

const SHORTEST_MS = 10_000;
const LONGEST_MS = 7 * DAY_MS;

export function readTimeout(text: string, unit: (typeof TIMEOUT_UNITS)[number]): Length {
  const length = parseDuration(text, unit);
  const fits = 'mistake' in length || (length.millis >= SHORTEST_MS && length.millis <= LONGEST_MS);
  return fits ? length : { mistake: 'A timeout is from 10 seconds to 7 days.' };
}

/** Only the destination's clock decides a timeout, so it is read now. In nanoseconds. */
export async function timeoutAfter(destination: Rpc, millis: number): Promise<bigint> {
  return (await destination.status()).time + toNanos(millis);
}
