// A job as it is typed into the builder.

import * as v from 'valibot';
import { KINDS, METHODS, type Comparison, type TEXT_COMPARISONS } from '../engine/syntax';
import type { Domain } from '../engine/number';

const text = v.string();

/** Browsers store these. A variable keeps the fields of every source, so that switching loses nothing. */
export const draftVariableSchema = v.object({
  name: text,
  kind: v.picklist(KINDS),
  source: v.picklist(['static', 'query', 'external']),
  value: text,
  /** A key of `QUERY_FORMS`. */
  query: text,
  queryFields: v.record(text, text),
  selector: text,
  url: text,
  method: v.picklist(METHODS),
  headers: text,
  body: text,
  /** An answer of the URL's, pasted in to choose a value from. */
  sample: text,
  reinitialize: v.boolean(),
  encode: v.boolean(),
  onSuccess: text,
  onError: text,
});

export type DraftVariable = v.InferOutput<typeof draftVariableSchema>;

export interface DraftCondition {
  type: 'and' | 'or' | 'not' | Domain | 'string' | 'bool' | 'date';
  parts: DraftCondition[];
  left: string;
  op: Comparison | (typeof TEXT_COMPARISONS)[number];
  right: string;
}

export interface DraftCoin {
  denom: string;
  amount: string;
}

export interface DraftAction extends DraftCoin {
  type: 'send' | 'call' | 'transfer' | 'raw';
  /** The recipient, or the contract. */
  to: string;
  channel: string;
  json: string;
}

export interface DraftRule {
  condition: DraftCondition;
  actions: DraftAction[];
}

export interface Draft {
  variables: DraftVariable[];
  rules: DraftRule[];
  stop: DraftCondition | undefined;
  funds: DraftCoin[];
  runs: string;
  executors: string;
}

export const NEW_VARIABLE: DraftVariable = {
  name: '',
  kind: 'uint',
  source: 'query',
  value: '',
  query: 'bank.balance',
  queryFields: {},
  selector: '$',
  url: '',
  method: 'get',
  headers: '',
  body: '',
  sample: '',
  reinitialize: true,
  encode: false,
  onSuccess: '',
  onError: '',
};

export const NEW_CONDITION: DraftCondition = {
  type: 'uint',
  parts: [],
  left: '',
  op: 'gt',
  right: '',
};

export const newAction = (denom: string): DraftAction => ({
  type: 'send',
  to: '',
  denom,
  amount: '',
  channel: '',
  json: '',
});

export const newRule = (denom: string): DraftRule => ({
  condition: NEW_CONDITION,
  actions: [newAction(denom)],
});

/** What a new job waits for. */
export type Start = 'query' | 'external' | 'date';

export const newDraft = (denom: string, start: Start): Draft => ({
  variables: start === 'date' ? [] : [{ ...NEW_VARIABLE, name: 'watched', source: start }],
  rules: [
    {
      ...newRule(denom),
      condition: {
        ...NEW_CONDITION,
        ...(start === 'date' ? { type: start } : { left: 'watched' }),
      },
    },
  ],
  stop: undefined,
  funds: [{ denom, amount: '' }],
  runs: '1',
  executors: '',
});

export const isGroup = ({ type }: DraftCondition): boolean => ['and', 'or', 'not'].includes(type);
