import { readJson } from './read';
import { isJsonObject, JsonNumber, type Json } from './value';

/** Where plain data is written out again, it still shows its digits. */
class KeptNumber extends JsonNumber {
  toJSON() {
    return this.text;
  }
}

/** Whether `JSON.parse` and `JSON.stringify` give it back, and mean by it what it says. */
const survivesParsing = ({ text }: JsonNumber) =>
  String(Number(text)) === text && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER;

/** The first number that `JSON.parse` could change. */
export function fragileNumber(value: Json): string | undefined {
  if (value instanceof JsonNumber) return survivesParsing(value) ? undefined : value.text;
  if (typeof value !== 'object' || value === null) return undefined;
  return Object.values(value).map(fragileNumber).find(Boolean);
}

function toPlain(value: Json): unknown {
  if (value instanceof JsonNumber) {
    return survivesParsing(value) ? Number(value.text) : new KeptNumber(value.text);
  }
  if (Array.isArray(value)) return value.map(toPlain);
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item)]));
}

/** What `readPlain` gave, as exact JSON again. */
export function fromPlain(value: unknown): Json {
  if (typeof value === 'number') return new JsonNumber(String(value));
  if (typeof value === 'string' || typeof value === 'boolean' || value instanceof JsonNumber)
    return value;
  if (typeof value !== 'object' || value === null) return null;
  if (Array.isArray(value)) return value.map(fromPlain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fromPlain(item)]));
}

/**
 * As `JSON.parse`, but never with another meaning than the text has: a number that would be rounded
 * stays a `JsonNumber`, and text with a mistake or with two values for a key gives nothing.
 */
export function readPlain(text: string): unknown {
  const reading = readJson(text);
  return 'value' in reading ? toPlain(reading.value) : undefined;
}
