import type { Chain } from '@/config/chain';
import { QUERY_KINDS, queryAt, type QueryField } from '@/lib/chain/query-kinds';
import type { Json } from '@/lib/json/value';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { addressField, at, denomField, plainField, referenceIn } from './fields';
import { messageField } from './json-fields';

const READERS: Record<QueryField['type'], (typed: string, chain: Chain) => string> = {
  address: addressField,
  denom: denomField,
  text: plainField,
  json: messageField,
  key: (typed) => referenceIn(typed) ?? toBase64(toUtf8(plainField(typed))),
  base64: (typed) => referenceIn(typed) ?? typed.trim(),
};

function mapValues<From, To>(record: Record<string, From>, map: (value: From, key: string) => To) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** The kinds of query, with fields that also take a variable. */
export const QUERY_FORMS = mapValues(QUERY_KINDS, ({ title, fields }) => ({
  title,
  fields: mapValues(fields, ({ label, type }) => ({
    label,
    read: READERS[type],
    isJson: type === 'json' || undefined,
  })),
}));

export function queryOf(form: string, typed: Record<string, string>, chain: Chain): Json {
  const fields = mapValues(QUERY_FORMS[form]?.fields ?? {}, ({ label, read }, name) =>
    at(label, () => read(typed[name] ?? '', chain)),
  );
  return queryAt(form, fields);
}
