import { readJson } from '@/lib/json/read';
import { isJsonObject, own, writeJson, type Json } from '@/lib/json/value';
import { chosen, fits, MAX_ITEMS, textOf, Typed } from './draft';
import { mayBeUnset, type Shape, type Slot } from './shape';

const MAX_MESSAGE_LENGTH = 100_000;
const BASE64 = /^(?:[\da-z+/]{4})*(?:[\da-z+/]{2}(?:==)?|[\da-z+/]{3}=?)?$/i;

/** Several names where one belongs, such as several modules of a glue contract. */
function severalNames(shape: Shape, value: Json): string | undefined {
  const keys = isJsonObject(value) ? Object.keys(value) : [];
  if (shape.kind !== 'choice' || fits(shape, value)) return undefined;
  const names = keys.filter((key) => shape.options.some(({ label }) => label === key));
  return names.length > 1
    ? `A call addresses one module or message, and this has ${names.join(' and ')}.`
    : undefined;
}

function misfit(shape: Shape, value: Json): string {
  const keys = isJsonObject(value) ? Object.keys(value) : [];
  const names = shape.kind === 'object' ? shape.fields.map(({ name }) => name) : [];
  const stray = keys.find((key) => !names.includes(key));
  if (shape.kind === 'list' && Array.isArray(value))
    return `A form shows ${MAX_ITEMS} items at most.`;
  return (
    severalNames(shape, value) ??
    (stray === undefined
      ? 'The schema has another type here.'
      : `The schema has no “${stray.slice(0, 60)}” here.`)
  );
}

/** What is wrong with a value itself, leaving its parts aside. */
export function ownMistake(shape: Shape, value: Json): string | undefined {
  if (!fits(shape, value)) return misfit(shape, value);
  const text = textOf(value);
  if (shape.kind === 'integer') {
    if (!/^(0|-?[1-9]\d{0,199})$/.test(text)) return 'Use a whole number, in digits only.';
    if (BigInt(text) < shape.min) return `The least is ${shape.min}.`;
    return BigInt(text) > shape.max ? `The most is ${shape.max}.` : undefined;
  }
  if (shape.kind === 'json' && value instanceof Typed) {
    const reading = readJson(value.text);
    return 'mistake' in reading ? reading.mistake : undefined;
  }
  const format = shape.kind === 'text' && shape.format;
  if (format === 'decimal' && !/^-?\d+(\.\d{1,18})?$/.test(text)) {
    return 'Use digits, with a point and up to 18 decimals.';
  }
  if (format === 'address' && text === '') return 'Enter an address.';
  return format === 'base64' && !BASE64.test(text) ? 'That is not base64.' : undefined;
}

function partsOf(shape: Shape, value: Json): [Slot, Json][] {
  const items = Array.isArray(value) ? value : [];
  switch (shape.kind) {
    case 'object':
      return shape.fields.map((field) => [field, own(value, field.name) ?? null]);
    case 'tuple':
      return shape.items.map((item, at) => [item, items[at] ?? null]);
    case 'list':
      return items.map((item, at) => [{ ...shape.item, name: `Item ${at + 1}` }, item]);
    default:
      return [];
  }
}

/** The first thing that the schema would not accept, with where it is. */
export function mistakeIn(shape: Shape, value: Json, path: string[] = []): string | undefined {
  const at = (mistake: string) => (path.length > 0 ? `${path.join(' › ')}: ${mistake}` : mistake);
  if (value === null && shape.kind !== 'constant') {
    if (shape.kind !== 'choice') return at('Fill this in.');
    return path.length > 0 ? at('Choose one.') : 'Choose a message.';
  }
  const option = shape.kind === 'choice' && chosen(shape.options, value);
  if (option) return mistakeIn(option.shape, value, path);
  const mistake = ownMistake(shape, value);
  if (mistake) return at(mistake);
  for (const [slot, part] of partsOf(shape, value)) {
    if (part === null && mayBeUnset(slot)) continue;
    const inner = mistakeIn(slot.shape(), part, [...path, slot.name]);
    if (inner) return inner;
  }
  return undefined;
}

/**
 * The message to send, on one line. It is written again from what was read, so it cannot mean
 * anything else. The schema may be wrong, so it stops only what no contract would take.
 */
export function finish(
  text: string,
  shape?: Shape,
): { json: string; value: Json } | { mistake: string } {
  if (text.trim() === '') return { mistake: 'Enter the message.' };
  if (text.length > MAX_MESSAGE_LENGTH) return { mistake: 'That is over 100,000 characters.' };
  const reading = readJson(text);
  if ('mistake' in reading) return reading;
  const mistake = shape && severalNames(shape, reading.value);
  return mistake ? { mistake } : { json: writeJson(reading.value), value: reading.value };
}
