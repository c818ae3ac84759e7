import { parse } from 'lossless-json';
import * as v from 'valibot';
import { JsonNumber, type Json } from './value';

export const MAX_JSON_LENGTH = 1_000_000;
export const MAX_JSON_DEPTH = 64;

export type JsonReading = { value: Json } | { mistake: string };

/** A parser or a writer calls itself for each level, so depth is counted before one starts. */
export function isDeeperThan(limit: number, text: string): boolean {
  let depth = 0;
  let isInText = false;
  for (let at = 0; at < text.length && depth <= limit; at++) {
    const character = text.charAt(at);
    if (character === '\\') at++;
    else if (character === '"') isInText = !isInText;
    else if (!isInText && '[{'.includes(character)) depth++;
    else if (!isInText && ']}'.includes(character)) depth--;
  }
  return depth > limit;
}

function inWords(text: string, { message }: SyntaxError): string {
  const [, what = message, offset = '0'] = /^(.*) at position (\d+)$/s.exec(message) ?? [];
  const lines = text.slice(0, Number(offset)).split('\n');
  const column = Array.from(lines.at(-1) ?? '').length + 1;
  const why = /[“”‘’]/.test(text.charAt(Number(offset)))
    ? 'it has curly quotes where JSON needs straight ones'
    : what.slice(0, 120).replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
  return `That is not JSON: ${why}, at line ${lines.length}, column ${column}.`;
}

const parsed = v.custom<Json>(() => true);

/** Keeps every digit of every number. A key that has two different values is a mistake. */
export function readJson(written: string): JsonReading {
  if (written.length > MAX_JSON_LENGTH) return { mistake: 'That is over 1,000,000 characters.' };
  const text = written.replace(/^\uFEFF/, '');
  if (isDeeperThan(MAX_JSON_DEPTH, text))
    return { mistake: `That is nested more than ${MAX_JSON_DEPTH} deep.` };
  try {
    const value = parse(text, null, (digits) => new JsonNumber(digits));
    return { value: v.parse(parsed, value) };
  } catch (error) {
    if (error instanceof SyntaxError) return { mistake: inWords(text, error) };
    throw error;
  }
}
