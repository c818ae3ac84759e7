/** A number as it was written, since a JavaScript number loses digits above 2⁵³. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

export interface JsonObject {
  [key: string]: Json;
}

export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject;

/** The keys and positions that lead from the top of a document to one of its values. */
export type JsonPath = readonly (string | number)[];

export const isJsonObject = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof JsonNumber);

/** An object's field, and never one that every JavaScript object inherits. */
export const own = (value: Json | undefined, key: string): Json | undefined =>
  isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;

/** On one line, or indented by `step` for reading. */
export function writeJson(value: Json, step = '', indent = ''): string {
  if (value instanceof JsonNumber) return value.text;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);

  const inner = indent + step;
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{', '}'];
  const parts = Array.isArray(value)
    ? value.map((item) => writeJson(item, step, inner))
    : Object.entries(value).map(
        ([key, item]) => `${JSON.stringify(key)}:${step && ' '}${writeJson(item, step, inner)}`,
      );
  return step && parts.length > 0
    ? `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`
    : `${open}${parts.join(',')}${close}`;
}
