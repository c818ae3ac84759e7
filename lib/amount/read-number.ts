import type { Asset } from './amount';
import { amountMistake, parseAmount } from './parse';
import { PERCENT, percentText } from './percent';
import { MAX_UNITS } from './units';

/** A typed setting, or what is wrong with it. */
export interface Reading {
  value?: bigint;
  mistake?: string;
}

/** Zero is allowed. An empty field is `ifEmpty`, or else a mistake. */
export function readNumber(text: string, unit: Asset, ifEmpty?: bigint): Reading {
  const parsed = parseAmount(text, unit);
  if (parsed.kind === 'empty' && ifEmpty !== undefined) return { value: ifEmpty };
  if (parsed.kind !== 'amount') return { mistake: amountMistake(parsed) ?? 'Enter a number.' };
  const { units: value } = parsed.amount;
  return value > MAX_UNITS ? { mistake: 'That is more than a contract can count.' } : { value };
}

export function readPercent(text: string, most?: bigint): Reading {
  const reading = readNumber(text, PERCENT);
  const isOver = most !== undefined && reading.value !== undefined && reading.value > most;
  return isOver ? { mistake: `Use at most ${percentText(most)}%.` } : reading;
}
