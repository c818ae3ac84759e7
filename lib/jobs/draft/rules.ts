import type { Rpc } from '@/lib/chain/rpc';
import { routeOver } from '@/lib/ibc/routes';
import { JsonNumber, type Json } from '@/lib/json/value';
import { JobMistake } from '../engine/mistake';
import { COMPARISONS, REFERENCE, TEXT_COMPARISONS, type Condition } from '../engine/syntax';
import { readFormula } from '../formula';
import type { DraftAction, DraftCondition } from './draft';
import { addressField, at, coinField, dateField, filledIn, referenceIn, textField } from './fields';
import { jsonField, messageField } from './json-fields';

const TRANSFER_TIMEOUT = new JsonNumber('3600');

export const formulaField = (typed: string) => readFormula(filledIn(typed));

const variableField = (typed: string): string => referenceIn(typed) ?? REFERENCE + filledIn(typed);

/** The comparisons that a type of condition offers. */
export function comparisonsOf(type: DraftCondition['type']): readonly DraftCondition['op'][] {
  if (type === 'date') return ['gt', 'lt'];
  return type === 'string' ? TEXT_COMPARISONS : COMPARISONS;
}

export function conditionOf(draft: DraftCondition, zone: string | undefined): Condition {
  const { type, left, right } = draft;
  const parts = () => draft.parts.map((part) => conditionOf(part, zone));
  const op = COMPARISONS.find((each) => each === draft.op) ?? 'eq';
  switch (type) {
    case 'and':
      return { and: parts() };
    case 'or':
      return { or: parts() };
    case 'not': {
      const [only, ...others] = parts();
      return { not: only && others.length === 0 ? only : { or: parts() } };
    }
    case 'bool':
      return { expr: { bool: variableField(left) } };
    case 'date':
      return { expr: { timestamp: { comparator: String(dateField(right, zone)), op } } };
    case 'string': {
      const textOp = TEXT_COMPARISONS.find((each) => each === draft.op) ?? 'eq';
      return {
        expr: {
          string: { left: { ref: variableField(left) }, op: textOp, right: textField(right) },
        },
      };
    }
    default: {
      const pair = { left: formulaField(left), op, right: formulaField(right) };
      if (type === 'uint') return { expr: { uint: pair } };
      return { expr: type === 'int' ? { int: pair } : { decimal: pair } };
    }
  }
}

/** An address on the chain that the action pays to. */
export function targetField({ type, to, channel }: DraftAction, rpc: Rpc): string {
  const chain = type === 'transfer' ? routeOver(rpc, channel)?.destination.chain : rpc.chain;
  if (!chain) throw new JobMistake('Choose a chain first.');
  return addressField(to, chain);
}

export function messageOf(action: DraftAction, rpc: Rpc): Json {
  if (action.type === 'raw') return { generic: jsonField(action.json) };
  const to = at(action.type === 'call' ? 'Contract' : 'Recipient', () => targetField(action, rpc));
  const coin = () => at('Amount', () => coinField(action, rpc.chain));
  if (action.type === 'send')
    return { generic: { bank: { send: { to_address: to, amount: [coin()] } } } };
  if (action.type === 'transfer') {
    const route = { channel_id: action.channel, to_address: to };
    return { ibc_transfer: { ...route, amount: coin(), timeout_seconds: TRANSFER_TIMEOUT } };
  }
  const msg = at('Message', () => messageField(action.json));
  const funds = action.amount.trim() === '' ? [] : [coin()];
  return { generic: { wasm: { execute: { contract_addr: to, msg, funds } } } };
}
