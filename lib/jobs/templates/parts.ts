import { toCoin, type Amount } from '@/lib/amount/amount';
import type { Json } from '@/lib/json/value';
import {
  REFERENCE,
  type Comparison,
  type Condition,
  type Formula,
  type Kind,
  type Operand,
  type Variable,
} from '../engine/syntax';

export const ref = (name: string): Operand => ({ ref: REFERENCE + name });

export const plus = (left: Operand, seconds: bigint): Formula => ({
  timestamp: { expr: { left, op: 'add', right: { simple: String(seconds) } } },
});

export const compare = (left: Operand, op: Comparison, right: Operand): Condition => ({
  expr: { uint: { left, op, right } },
});

/** Asked afresh for every run. */
export const asked = (name: string, kind: Kind, selector: string, query: Json): Variable => ({
  query: { kind, name, encode: false, init_fn: { selector, query }, reinitialize: true },
});

export const sendMessage = (to: string, amount: Amount): Json => ({
  generic: { bank: { send: { to_address: to, amount: [{ ...toCoin(amount) }] } } },
});

export const timesOver = (amount: Amount, runs: bigint): Amount[] => [
  { ...amount, units: amount.units * runs },
];
