import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { assetOf, type Asset } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { writeJson, type Json } from '@/lib/json/value';
import { formatTime } from '@/lib/text/time';
import { asNumbers } from './engine/condition';
import { base64Text } from './engine/fill';
import { formOf } from './engine/scope';
import {
  fieldsOf,
  REFERENCE,
  type Condition,
  type Formula,
  type Test,
  type Text,
  type Variable,
} from './engine/syntax';
import { writeFormula, writeName } from './formula';

export const PUBLIC_REQUESTS =
  'The URL, headers and body are public on the chain, for good. Put no key or password in them.';

export const COMPARISON_WORDS = {
  lt: 'is below',
  lte: 'is at most',
  gt: 'is above',
  gte: 'is at least',
  eq: 'equals',
  neq: 'differs from',
  contains: 'contains',
  starts_with: 'starts with',
  ends_with: 'ends with',
};

/** The year 9999. */
const LAST_SECOND = 253_402_300_799;

export const dateWords = (seconds: string, zone?: string): string | undefined =>
  /^\d+$/.test(seconds) && Number(seconds) <= LAST_SECOND
    ? formatTime(Number(seconds) * 1_000, zone)
    : undefined;

const textWords = (text: Text) =>
  'simple' in text ? JSON.stringify(text.simple) : writeName(text.ref);

export interface Wording {
  zone?: string | undefined;
  /** From `balancesIn`. A level that one of them is compared with is then given in whole coins. */
  balances?: ReadonlyMap<string, Asset>;
}

export function testWords(test: Test, { zone, balances }: Wording = {}): string {
  if ('bool' in test) return `${writeName(test.bool)} is true`;
  if ('string' in test) {
    const { left, op, right } = test.string;
    return `${textWords(left)} ${COMPARISON_WORDS[op]} ${textWords(right)}`;
  }
  const { left, op, right } = asNumbers(test);
  const date = 'timestamp' in test && dateWords(test.timestamp.comparator, zone);
  if (date && (op === 'lt' || op === 'gt'))
    return `it is ${op === 'lt' ? 'before' : 'after'} ${date}`;
  const asset = 'ref' in left ? balances?.get(left.ref) : undefined;
  const level =
    asset && 'simple' in right && /^\d{1,78}$/.test(right.simple)
      ? formatAmount({ units: BigInt(right.simple), asset })
      : writeFormula(right);
  return `${writeFormula(left)} ${COMPARISON_WORDS[op]} ${level}`;
}

export function conditionWords(
  condition: Condition,
  wording: Wording = {},
  isInner = false,
): string {
  if ('expr' in condition) return testWords(condition.expr, wording);
  if ('not' in condition) return `not (${conditionWords(condition.not, wording)})`;
  const [parts, joint, empty] =
    'and' in condition ? [condition.and, ' and ', 'always'] : [condition.or, ' or ', 'never'];
  const text = parts.map((part) => conditionWords(part, wording, true)).join(joint) || empty;
  return isInner && parts.length > 1 ? `(${text})` : text;
}

function formulaWords(formula: Formula): string {
  const form = formOf(formula);
  return 'text' in form ? textWords(form.text) : writeFormula(form.operand);
}

const field = v.string();
const SMART = v.strictObject({
  wasm: v.strictObject({ smart: v.strictObject({ contract_addr: field, msg: field }) }),
});
const BALANCE = v.strictObject({
  bank: v.strictObject({ balance: v.strictObject({ address: field, denom: field }) }),
});

const isBalance = (selector: string, query: unknown): query is v.InferOutput<typeof BALANCE> =>
  v.is(BALANCE, query) && selector === '$.amount.amount';

/** By reference, the asset of each variable that is read afresh as an address's balance. */
export function balancesIn(variables: readonly Variable[], chain: Chain): Map<string, Asset> {
  const balances = new Map<string, Asset>();
  for (const variable of variables) {
    if (!('query' in variable) || !variable.query.reinitialize) continue;
    const { selector, query } = variable.query.init_fn;
    if (isBalance(selector, query))
      balances.set(REFERENCE + variable.query.name, assetOf(chain, query.bank.balance.denom));
  }
  return balances;
}

function queryWords(selector: string, query: Json, { contracts }: Chain): string {
  if (isBalance(selector, query)) {
    return `the ${query.bank.balance.denom} balance of ${query.bank.balance.address}`;
  }
  if (!v.is(SMART, query)) return `${selector} of the answer to ${writeJson(query)}`;
  const { contract_addr: address, msg } = query.wasm.smart;
  const listed = Object.keys(contracts).find((key) => contracts[key] === address);
  return `${selector} of the answer of ${listed ?? address} to ${base64Text(msg) ?? msg}`;
}

function sourceWords(variable: Variable, chain: Chain): string | undefined {
  if ('query' in variable) {
    const { selector, query } = variable.query.init_fn;
    return queryWords(selector, query, chain);
  }
  if ('external' in variable) {
    const { selector, method, url, headers, body } = variable.external.init_fn;
    const sent = Object.entries(headers ?? {}).map(([name, value]) => `${name}: ${value}`);
    const extras = [...sent, ...(body ? [body] : [])].join(', ');
    const request = `${(method ?? 'get').toUpperCase()} ${url}${extras && ` with ${extras}`}`;
    return `${selector} of ${request}, as the executor reports it`;
  }
  return variable.static.init_fn ? formulaWords(variable.static.init_fn) : undefined;
}

/** Where a variable's value comes from, and how it changes. */
export function variableWords(variable: Variable, isRecurring: boolean, chain: Chain): string {
  const { value, reinitialize, encode, update_fn: update } = fieldsOf(variable);
  const source = sourceWords(variable, chain);
  const isKept = typeof value === 'string' && (!reinitialize || source === undefined);
  const isRead = !('static' in variable);
  return [
    isKept ? `Set to ${JSON.stringify(value)}` : `Is ${source ?? ''}`,
    !isKept && !reinitialize && isRecurring && isRead && 'Kept from the first run on',
    update?.on_success && `After a run it becomes ${formulaWords(update.on_success)}`,
    update?.on_error && `After a failed run it becomes ${formulaWords(update.on_error)}`,
    encode && 'Sent as base64',
  ]
    .filter(Boolean)
    .map((sentence) => `${String(sentence)}.`)
    .join(' ');
}
