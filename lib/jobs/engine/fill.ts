import { readJson } from '@/lib/json/read';
import { isJsonObject, writeJson, type Json } from '@/lib/json/value';
import { fromBase64, fromUtf8, toBase64, toUtf8 } from '@/lib/text/bytes';
import { JobMistake } from './mistake';
import { REFERENCE } from './syntax';

const MAX_DEPTH = 32;
const MAX_FILLED_LENGTH = 100_000;

/** The JSON that takes the place of a reference. */
type Replace = (reference: string) => string;

const partial = () =>
  new JobMistake('Reference inside text: a reference must be a whole JSON string');

export function jsonIn(text: string): Json {
  const read = readJson(text);
  if ('mistake' in read) throw new JobMistake(`Invalid job: ${read.mistake}`);
  return read.value;
}

export function base64Text(base64: string): string | undefined {
  try {
    return fromUtf8(fromBase64(base64));
  } catch {
    return undefined;
  }
}

function rewriteText(text: string, key: string, depth: number, replace: Replace): string {
  if (text.startsWith(REFERENCE)) return replace(text);
  if (text.includes(REFERENCE)) throw partial();
  const inner = key === 'msg' ? base64Text(text) : undefined;
  if (!inner?.includes(REFERENCE)) return JSON.stringify(text);
  return `"${toBase64(toUtf8(rewrite(jsonIn(inner), '', depth + 1, replace)))}"`;
}

function joined<Item>(items: Item[], write: (item: Item) => string): string {
  let text = '';
  for (const item of items) {
    text += `${text && ','}${write(item)}`;
    if (text.length > MAX_FILLED_LENGTH) {
      throw new JobMistake('Over the limit: at most 100000 bytes once values are filled in');
    }
  }
  return text;
}

function rewrite(value: Json, key: string, depth: number, replace?: Replace): string {
  if (depth > MAX_DEPTH) throw new JobMistake(`Nested too deep: at most ${MAX_DEPTH} levels`);
  if (typeof value === 'string' && replace) return rewriteText(value, key, depth, replace);
  if (Array.isArray(value)) {
    return `[${joined(value, (item) => rewrite(item, '', depth + 1, replace))}]`;
  }
  if (!isJsonObject(value)) return writeJson(value);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  const inside = joined(entries, ([name, item]) => {
    if (replace && name.includes(REFERENCE)) throw partial();
    return `${JSON.stringify(name)}:${rewrite(item, name, depth + 1, replace)}`;
  });
  return `{${inside}}`;
}

/**
 * Replaces each string that is a reference, also inside a base64 `msg`. What replaces it is never
 * searched for more.
 */
export const fill = (template: Json, replace: Replace): string => rewrite(template, '', 0, replace);

/** With no white space, and keys in order. */
export const compact = (value: Json): string => rewrite(value, '', 0);

export function referencesIn(template: Json): string[] {
  const found: string[] = [];
  fill(template, (reference) => String(found.push(reference)));
  return found;
}
