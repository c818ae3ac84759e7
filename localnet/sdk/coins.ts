import { DENOM_PATTERN } from '@/config/fields';
import type { Coin as WireCoin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import { ChainError, SDK } from './errors';

export interface Coin {
  denom: string;
  amount: bigint;
}

const DENOM = new RegExp(`^${DENOM_PATTERN}$`);
const AMOUNT_LIMIT = 2n ** 256n;

export function isDenom(denom: string): boolean {
  return DENOM.test(denom);
}

export function formatCoins(coins: readonly (Coin | WireCoin)[]): string {
  return coins.map(({ amount, denom }) => `${amount}${denom}`).join(',');
}

export function toWire({ denom, amount }: Coin): WireCoin {
  return { denom, amount: amount.toString() };
}

export function fromWire({ denom, amount }: WireCoin): Coin {
  if (!/^-?\d{1,78}$/.test(amount) || BigInt(amount) >= AMOUNT_LIMIT) {
    const shown = amount.slice(0, 100);
    throw new ChainError(SDK.txDecode, `cannot unmarshal "${shown}" into a 256-bit integer`);
  }
  return { denom, amount: BigInt(amount) };
}

/** Why these are not a valid set: one that is positive and sorted, with no denom twice. */
export function coinsFault(coins: readonly Coin[]): string | undefined {
  let previous = '';
  for (const coin of coins) {
    if (!isDenom(coin.denom)) return `invalid denom: ${coin.denom}`;
    if (coin.denom === previous) return `duplicate denomination ${coin.denom}`;
    if (coin.denom < previous) return `denomination ${coin.denom} is not sorted`;
    if (coin.amount <= 0n) return `coin ${formatCoins([coin])} amount is not positive`;
    previous = coin.denom;
  }
  return undefined;
}

/** Sums by denom, drops zeros and sorts. */
export function mergeCoins(coins: readonly Coin[]): Coin[] {
  const totals = new Map<string, bigint>();
  for (const { denom, amount } of coins) totals.set(denom, (totals.get(denom) ?? 0n) + amount);
  return [...totals]
    .map(([denom, amount]) => ({ denom, amount }))
    .filter(({ amount }) => amount !== 0n)
    .sort((left, right) => (left.denom < right.denom ? -1 : 1));
}
