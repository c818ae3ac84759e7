// What people type into the vesting forms, as values or as mistakes.

import type { Asset } from '@/lib/amount/amount';
import { ONE } from '@/lib/amount/decimal';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { PERCENT } from '@/lib/amount/percent';
import { parseDuration, type DurationUnit, type Length } from '@/lib/text/duration';
import { MINUTE_MS } from '@/lib/text/time';
import { fromWallTime } from '@/lib/text/wall-time';
import { parseWholeNumber } from '@/lib/text/whole-number';
import { periodsText } from './format';
import type { Release } from './schedule';
import { LONGEST_SCHEDULE_MS, RELEASE_TOO_LARGE, TOO_LONG, ZERO_PERIOD } from './terms';

export function readLockup(text: string, unit: DurationUnit): Length {
  const length = parseDuration(text.trim() || '0', unit);
  if ('mistake' in length) return length;
  if (length.millis > LONGEST_SCHEDULE_MS) return { mistake: TOO_LONG };
  return length.millis % 1000 === 0 ? length : { mistake: 'Use a whole number of seconds.' };
}

export function readPeriod(text: string, unit: DurationUnit): Length {
  const length = readLockup(text, unit);
  return 'millis' in length && length.millis === 0 ? { mistake: ZERO_PERIOD } : length;
}

/** A fixed amount of `asset`, or a percentage where none is given. */
export function readRelease(text: string, asset?: Asset): Release | { mistake: string } {
  const parsed = parseAmount(text, asset ?? PERCENT);
  if (parsed.kind !== 'amount') {
    return { mistake: amountMistake(parsed) ?? 'Enter what each period releases.' };
  }
  const { units } = parsed.amount;
  if (units === 0n) return { mistake: 'A release must be above zero.' };
  if (asset) return { amount: units };
  return units > ONE ? { mistake: RELEASE_TOO_LARGE } : { percentage: units };
}

/** An empty field stands for all that are due, and gives neither. */
export function readPeriodCount(text: string, due: bigint): { periods?: number; mistake?: string } {
  if (text.trim() === '') return {};
  const periods = parseWholeNumber(text);
  if (!periods) return { mistake: 'Enter a whole number of periods, above zero.' };
  return periods > due
    ? { mistake: `That is more than the ${periodsText(due)} due.` }
    : { periods };
}

/** The end of the minute typed, so that it takes in a release that is shown at that minute. */
export function readPastTime(
  wallTime: string,
  timeZone: string | undefined,
  now: number | undefined,
): { time: number } | { mistake: string } {
  if (wallTime === '') return { mistake: 'Enter a date and a time.' };
  if (now === undefined) return { mistake: 'Waiting for the chain’s time.' };
  const [minute, ...repeats] = fromWallTime(wallTime, timeZone);
  if (minute === undefined || repeats.length > 0) {
    return { mistake: 'The clocks skip or repeat that time. Choose another.' };
  }
  if (minute > now) return { mistake: 'The chain has not reached that time yet.' };
  return { time: Math.max(0, minute + MINUTE_MS - 1) };
}
