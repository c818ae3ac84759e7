import { stringify } from 'lossless-json';
import { toText } from '../../sdk/bytes';
import type { Schema } from '../../sdk/wire-fields';
import { parseFields } from './variants';

const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.-])\d{16,}(?![\d.eE])/g;

/**
 * Contracts write a u64, such as a reply's id, as a bare number, which JSON.parse would round.
 * Few answers have one, so the rest keep the speed of the native parser.
 */
function quoteLongIntegers(json: string): string {
  return json.replace(STRING_OR_LONG_INTEGER, (token) =>
    token.startsWith('"') ? token : `"${token}"`,
  );
}

/** Throws a `SyntaxError` unless the bytes are JSON of the given shape. */
export function parseContractJson<Value>(schema: Schema<Value>, bytes: Uint8Array): Value {
  const text = toText(bytes);
  const json: unknown = JSON.parse(text);
  const mayBeRounded = /:\s*\d{16}/.test(text);
  return parseFields(schema, mayBeRounded ? JSON.parse(quoteLongIntegers(text)) : json);
}

/** JSON in which a bigint is a bare number, as a contract expects of a u64. */
export function contractJsonBytes(value: object): Uint8Array {
  return Buffer.from(stringify(value) ?? '');
}

export function isJson(bytes: Uint8Array): boolean {
  try {
    JSON.parse(toText(bytes));
    return true;
  } catch {
    return false;
  }
}
