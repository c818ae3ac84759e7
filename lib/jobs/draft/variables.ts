import type { Chain } from '@/config/chain';
import { writeJson } from '@/lib/json/value';
import { httpUrl } from '@/lib/text/http-url';
import { KIND_RULES } from '../engine/kind';
import { JobMistake } from '../engine/mistake';
import { pathOf } from '../engine/selector';
import type { Formula, Kind, Variable } from '../engine/syntax';
import { isFreeName, readFormula } from '../formula';
import type { DraftVariable } from './draft';
import { at, filledIn, referenceIn, textField } from './fields';
import { jsonField } from './json-fields';
import { queryOf } from './query-forms';

export function nameField(typed: string, earlier: readonly DraftVariable[]): string {
  const name = filledIn(typed);
  if (earlier.some((other) => other.name.trim() === name)) {
    throw new JobMistake('An earlier variable has that name.');
  }
  if (isFreeName(name)) return name;
  throw new JobMistake(
    'Use letters, digits and _, starting with a letter, and no word of a formula.',
  );
}

/** A formula for a number, and otherwise the value itself or `$name`. */
export function valueField(typed: string, kind: Kind): Formula {
  const { domain } = KIND_RULES[kind];
  if (domain) {
    const operand = readFormula(filledIn(typed));
    if (domain === 'uint') return kind === 'timestamp' ? { timestamp: operand } : { uint: operand };
    return domain === 'int' ? { int: operand } : { decimal: operand };
  }
  const reference = referenceIn(typed);
  if (kind === 'bool') {
    return reference ? { bool: reference } : { string: { simple: filledIn(typed).toLowerCase() } };
  }
  if (kind === 'json' && !reference) return { string: { simple: writeJson(jsonField(typed)) } };
  return { string: textField(kind === 'asset' ? filledIn(typed) : typed) };
}

export function urlField(typed: string): string {
  const text = filledIn(typed);
  const url = httpUrl(text);
  if (!url) throw new JobMistake('Start it with https://.');
  if (url.username || url.password)
    throw new JobMistake('That has a login, which would be public.');
  return url.href;
}

export function headersField(typed: string): Record<string, string> {
  const lines = typed.split(/\r?\n/).filter((line) => line.trim() !== '');
  const entries = lines.map((line) => {
    const [, name, value = ''] = /^\s*([\w-]+)\s*:(.*)$/.exec(line) ?? [];
    if (!name) throw new JobMistake('Write each header as Name: value, on a line of its own.');
    return [name, value.trim()] as const;
  });
  return Object.fromEntries(entries);
}

export function selectorField(typed: string): string {
  pathOf(typed.trim());
  return typed.trim();
}

export function updateField(
  typed: string,
  { kind, reinitialize }: DraftVariable,
): Formula | undefined {
  if (typed.trim() === '') return undefined;
  if (reinitialize) throw new JobMistake('A variable that is worked out afresh cannot be updated.');
  return valueField(typed, kind);
}

export function variableOf(draft: DraftVariable, name: string, chain: Chain): Variable {
  const { kind, encode, reinitialize, method, body } = draft;
  const update = {
    on_success: at('After a run', () => updateField(draft.onSuccess, draft)),
    on_error: at('After a failed run', () => updateField(draft.onError, draft)),
  };
  const isUpdated = (update.on_success ?? update.on_error) !== undefined;
  const common = { kind, name, encode, reinitialize, ...(isUpdated && { update_fn: update }) };
  if (draft.source === 'static') {
    return { static: { ...common, init_fn: at('Value', () => valueField(draft.value, kind)) } };
  }
  const selector = selectorField(draft.selector);
  if (draft.source === 'query') {
    const query = queryOf(draft.query, draft.queryFields, chain);
    return { query: { ...common, init_fn: { selector, query } } };
  }
  const request = {
    url: at('URL', () => urlField(draft.url)),
    selector,
    method,
    headers: at('Headers', () => headersField(draft.headers)),
    ...(method !== 'get' && body.trim() !== '' && { body }),
  };
  return { external: { ...common, init_fn: request } };
}
