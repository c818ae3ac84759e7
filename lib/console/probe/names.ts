import { QueryError } from '@/lib/chain/errors';
import { JsonNumber, writeJson, type Json, type JsonObject } from '@/lib/json/value';
import { findingIn, missingField, NOBODY, type Finding } from './finding';

const MAX_FIELDS = 12;

/** A value that each common type takes, and what stands for that type in an outline. */
const SAMPLES: { tried: Json; shown: Json }[] = [
  { tried: '0', shown: '' },
  { tried: '', shown: '' },
  { tried: new JsonNumber('0'), shown: new JsonNumber('0') },
  { tried: false, shown: false },
  { tried: [], shown: [] },
];

/** Hands a message to the contract without changing anything. A refusal is a `QueryError`. */
export type Attempt = (json: string) => Promise<unknown>;

/** The contract's refusal of these fields, or an empty text if it takes them. */
type Ask = (fields: JsonObject) => Promise<string>;

const within = (path: readonly string[], inner: Json) =>
  path.reduceRight<Json>((value, name) => ({ [name]: value }), inner);

const wasParsed = (log: string) =>
  !log.includes('Error parsing') || missingField(log) !== undefined;

/** A contract that ignores unknown fields names one that is missing at a time. */
async function requiredFields(ask: Ask, first: string): Promise<JsonObject> {
  const given = new Map<string, Json>();
  const found = new Map<string, Json>();
  let name: string | undefined = first;
  for (let turn = 0; name !== undefined && turn < MAX_FIELDS; turn++) {
    const field: string = name;
    const logs = await Promise.all(
      SAMPLES.map(({ tried }) => ask({ ...Object.fromEntries(given), [field]: tried })),
    );
    const taken = logs.findIndex(wasParsed);
    given.set(field, SAMPLES[taken]?.tried ?? null);
    found.set(field, SAMPLES[taken]?.shown ?? null);
    name = missingField(logs[taken] ?? '');
  }
  return Object.fromEntries(found);
}

/** What the contract expects inside the keys of `path`. */
export async function probe(attempt: Attempt, path: readonly string[]): Promise<Finding> {
  const ask: Ask = (fields) =>
    attempt(writeJson(within(path, fields))).then(
      () => '',
      (error: unknown) => {
        if (error instanceof QueryError) return error.message;
        throw error;
      },
    );
  const log = await ask({ [NOBODY]: {} });
  if (log === '') return { kind: 'fields', fields: {} };
  const missing = missingField(log);
  return missing ? { kind: 'fields', fields: await requiredFields(ask, missing) } : findingIn(log);
}

/** A message to start from. */
export function outline(path: readonly string[], finding: Finding): Json {
  return within(path, finding.kind === 'fields' ? finding.fields : {});
}
