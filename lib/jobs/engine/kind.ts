import { writeJson, type Json } from '@/lib/json/value';
import { toUtf8 } from '@/lib/text/bytes';
import { compact, jsonIn } from './fill';
import { attempt, JobMistake, wrongKind } from './mistake';
import { DOMAINS, parseNumber, writeNumber, type Domain } from './number';
import type { Kind } from './syntax';

const MAX_VALUE_BYTES = 4_096;

interface Rule {
  title: string;
  noun: string;
  domain?: Domain;
  most?: bigint;
  pattern?: RegExp;
}

export const KIND_RULES: Record<Kind, Rule> = {
  uint: { title: 'Whole number', noun: DOMAINS.uint.noun, domain: 'uint' },
  int: { title: 'Signed number', noun: DOMAINS.int.noun, domain: 'int' },
  decimal: { title: 'Decimal', noun: DOMAINS.decimal.noun, domain: 'decimal' },
  amount: {
    title: 'Amount, in base units',
    noun: 'an amount',
    domain: 'uint',
    most: 2n ** 128n - 1n,
  },
  timestamp: {
    title: 'Time, in seconds',
    noun: 'a time in seconds',
    domain: 'uint',
    most: 2n ** 64n - 1n,
  },
  string: { title: 'Text', noun: 'text' },
  asset: { title: 'Denom or token', noun: 'an asset', pattern: /^[a-zA-Z][\w/:.-]{2,127}$/ },
  bool: { title: 'True or false', noun: 'true or false', pattern: /^(true|false)$/ },
  json: { title: 'JSON', noun: 'JSON' },
};

interface Named {
  kind: Kind;
  name: string;
}

function written(kind: Kind, text: string): string | undefined {
  const { domain, most, pattern } = KIND_RULES[kind];
  if (kind === 'json') return attempt(() => compact(jsonIn(text))).value;
  if (!domain) return (pattern?.test(text) ?? true) ? text : undefined;
  const number = parseNumber(domain, text);
  return number === undefined || number > (most ?? number)
    ? undefined
    : writeNumber(domain, number);
}

/** The one way to write `text` as a value of the variable's kind. */
export function valueOf({ kind, name }: Named, text: string): string {
  if (toUtf8(text).length > MAX_VALUE_BYTES) {
    throw new JobMistake(`Over the limit: at most ${MAX_VALUE_BYTES} bytes in a value`);
  }
  const value = written(kind, text);
  if (value === undefined) throw wrongKind(name, KIND_RULES[kind].noun);
  return value;
}

/** As `valueOf`, from a part of an answer. A number or a truth value may be in quotes or not. */
export function selectedValue(variable: Named, part: Json): string {
  const { kind, name } = variable;
  if (kind !== 'json' && typeof part === 'string') return valueOf(variable, part);
  if (kind === 'string' || kind === 'asset') throw wrongKind(name, KIND_RULES[kind].noun);
  return valueOf(variable, writeJson(part));
}

/** A kind that can hold `part`: the one that was chosen, or else the narrowest. */
export function kindFor(part: Json, chosen: Kind): Kind {
  const kinds: Kind[] = [chosen, 'uint', 'int', 'decimal', 'bool', 'string'];
  const fits = (kind: Kind) =>
    attempt(() => selectedValue({ kind, name: '' }, part)).value !== undefined;
  return kinds.find((kind) => kind !== 'json' && fits(kind)) ?? 'json';
}
