import type { JsonObject } from '@/lib/json/value';

/** A name that no contract has, so that it answers with those that it does have. */
export const NOBODY = 'orrery_probe';
const MAX_NAMES = 200;

export type Finding =
  | { kind: 'variants'; names: string[] }
  /** Each with an empty value of its type, or null where that was not found. */
  | { kind: 'fields'; fields: JsonObject }
  /** It dispatches by module, and has no way to list them. */
  | { kind: 'modules' }
  | { kind: 'nothing'; reason: string };

/** serde lists three or more as “one of `a`, `b`”, and two as “`a` or `b`”. serde-value uses no marks. */
const EXPECTED = new RegExp(
  `unknown (variant|field) \`?${NOBODY}\`?[,.] (?:there are no|expected (?:one of )?([^:\\n]*))`,
  'i',
);

export const missingField = (log: string): string | undefined =>
  /missing field `(\w+)`/.exec(log)?.[1];

/** What a contract's refusal of `NOBODY` gives away. */
export function findingIn(log: string): Finding {
  const [, kind, list = ''] = EXPECTED.exec(log) ?? [];
  if (!kind) {
    const isGlue = /NotFoundError \{|module \\?"/.test(log) && log.includes(NOBODY);
    return isGlue ? { kind: 'modules' } : { kind: 'nothing', reason: log };
  }
  const marked = Array.from(list.matchAll(/`([^`]+)`/g), ([, name = '']) => name);
  const listed = marked.length > 0 ? marked : (list.match(/[\w-]+/g) ?? []);
  const names = [...new Set(listed)].slice(0, MAX_NAMES);
  return kind.toLowerCase() === 'field'
    ? { kind: 'fields', fields: Object.fromEntries(names.map((name) => [name, null])) }
    : { kind: 'variants', names };
}
