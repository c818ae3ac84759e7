// Each of these reads one typed field, or throws a `JobMistake`. `$name` stands for a variable.

import type { Chain } from '@/config/chain';
import { assetOf, type Amount } from '@/lib/amount/amount';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { parseAddress } from '@/lib/chain/address';
import { denomNamed } from '@/lib/chain/query-kinds';
import { fromWallTime } from '@/lib/text/wall-time';
import { parseWholeNumber } from '@/lib/text/whole-number';
import { JobMistake } from '../engine/mistake';
import { REFERENCE, type Text } from '../engine/syntax';
import type { DraftCoin } from './draft';

const MAX_RUNS = 10_000;

export function referenceIn(typed: string): string | undefined {
  const name = /^\$(?:warp\.variable\.)?([a-zA-Z_]\w*)$/.exec(typed.trim())?.[1];
  return name && REFERENCE + name;
}

export function filledIn(typed: string): string {
  if (typed.trim() === '') throw new JobMistake('Fill this in.');
  return typed.trim();
}

export const plainField = (typed: string): string => referenceIn(typed) ?? filledIn(typed);

export function textField(typed: string): Text {
  const ref = referenceIn(typed);
  return ref ? { ref } : { simple: typed };
}

export function addressIn(typed: string, chain: Chain): string {
  const parsed = parseAddress(typed, chain);
  if (parsed.kind === 'address') return parsed.address;
  throw new JobMistake(parsed.kind === 'invalid' ? parsed.reason : 'Enter an address.');
}

export const addressField = (typed: string, chain: Chain): string =>
  referenceIn(typed) ?? addressIn(typed, chain);

export const denomField = (typed: string, chain: Chain): string =>
  denomNamed(plainField(typed), chain);

export function amountIn({ denom, amount }: DraftCoin, chain: Chain): Amount {
  const parsed = parseAmount(amount, assetOf(chain, denom));
  if (parsed.kind === 'amount' && parsed.amount.units > 0n) return parsed.amount;
  throw new JobMistake(amountMistake(parsed) ?? 'Enter an amount.');
}

export const coinField = (coin: DraftCoin, chain: Chain) => ({
  denom: coin.denom,
  amount: referenceIn(coin.amount) ?? String(amountIn(coin, chain).units),
});

/** Seconds. Of an hour that clocks repeat, the earlier. */
export function dateField(typed: string, zone: string | undefined): bigint {
  const [millis] = fromWallTime(filledIn(typed), zone);
  if (millis === undefined || millis < 0) throw new JobMistake('Clocks never show that time.');
  return BigInt(millis / 1_000);
}

export function countField(typed: string, most = MAX_RUNS): bigint {
  const number = parseWholeNumber(typed) ?? 0;
  if (number >= 1 && number <= most) return BigInt(number);
  throw new JobMistake(`Enter a whole number from 1 to ${most.toLocaleString('en-US')}.`);
}

/** Names the place of a mistake. */
export function at<Value>(place: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof JobMistake ? new JobMistake(`${place}: ${error.message}`) : error;
  }
}
