import { parseDuration, type DurationUnit, type Length } from '@/lib/text/duration';
import { DAY_MS } from '@/lib/text/time';
import { fromWallTime } from '@/lib/text/wall-time';

const SHORTEST_LOCK_MS = DAY_MS;
const LONGEST_LOCK_MS = 365 * DAY_MS;

export const TOO_SHORT = 'A lock lasts at least one day.';
export const TOO_LONG = 'A lock lasts at most one year (365 days).';

function withinRange(millis: number): Length {
  if (millis < SHORTEST_LOCK_MS) return { mistake: TOO_SHORT };
  return millis > LONGEST_LOCK_MS ? { mistake: TOO_LONG } : { millis };
}

export function lengthOf(input: string, unit: DurationUnit): Length {
  const length = parseDuration(input, unit);
  return 'millis' in length ? withinRange(length.millis) : length;
}

/** The contract takes only a length, which is counted from the chain's time. */
export function lengthUntil(wallTime: string, timeZone: string | undefined, now: number): Length {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(wallTime)) return { mistake: 'Enter a date and a time.' };
  const [instant, repeated] = fromWallTime(wallTime, timeZone);
  if (instant === undefined) {
    return { mistake: 'The clocks skip that time when they go forward. Choose another.' };
  }
  if (repeated !== undefined) {
    return { mistake: 'That time comes twice when the clocks go back. Choose another.' };
  }
  return withinRange(instant - now);
}
