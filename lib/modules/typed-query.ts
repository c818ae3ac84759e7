import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { parseAddress } from '@/lib/chain/address';
import { denomNamed, QUERY_KINDS, queryAt, type QueryField } from '@/lib/chain/query-kinds';
import { fragileNumber } from '@/lib/json/plain';
import { readJson } from '@/lib/json/read';
import { isJsonObject, writeJson, type Json } from '@/lib/json/value';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { MAX_REQUEST_BYTES } from './rules';
import { base64Schema, querySchema } from './sent';

type Reading<Value> = { value: Value } | { mistake: string };
type Query = Reading<Record<string, unknown>>;

const encoded = (text: string) => ({ value: toBase64(toUtf8(text)) });

/** `host` is the chain that will answer, if the network has it. */
export function readField(
  { type }: QueryField,
  typed: string,
  host: Chain | undefined,
): Reading<string> {
  const text = typed.trim();
  if (type === 'base64') {
    return v.is(base64Schema, text) ? { value: text } : { mistake: 'That is not base64.' };
  }
  if (text === '') return { mistake: 'Fill this in.' };
  if (type === 'key') return encoded(text);
  if (type === 'json') {
    const reading = readJson(text);
    return 'value' in reading ? encoded(writeJson(reading.value)) : reading;
  }
  if (!host || type === 'text') return { value: text };
  if (type === 'denom') return { value: denomNamed(text, host) };
  const parsed = parseAddress(text, host);
  if (parsed.kind === 'address') return { value: parsed.address };
  return { mistake: parsed.kind === 'invalid' ? parsed.reason : 'Fill this in.' };
}

function toQuery(json: Json): Query {
  if (!isJsonObject(json) || Object.keys(json).length !== 1) {
    return { mistake: 'A query is an object with one key, such as "bank" or "wasm".' };
  }
  const text = writeJson(json);
  if (toUtf8(text).length > MAX_REQUEST_BYTES) return { mistake: 'The query is over 4 KiB.' };
  const number = fragileNumber(json)?.slice(0, 40);
  if (number) return { mistake: `The number ${number} cannot be sent as it is written.` };
  return { value: v.parse(querySchema, JSON.parse(text)) };
}

export function queryFromFields(
  kind: string,
  typed: Record<string, string>,
  host: Chain | undefined,
): Query {
  const values: Record<string, string> = {};
  for (const [name, field] of Object.entries(QUERY_KINDS[kind]?.fields ?? {})) {
    const reading = readField(field, typed[name] ?? '', host);
    if ('mistake' in reading) return { mistake: `${field.label}: ${reading.mistake}` };
    values[name] = reading.value;
  }
  return toQuery(queryAt(kind, values));
}

export function queryFromJson(typed: string): Query {
  if (typed.trim() === '') return { mistake: 'Write a query.' };
  const reading = readJson(typed);
  return 'value' in reading ? toQuery(reading.value) : reading;
}
