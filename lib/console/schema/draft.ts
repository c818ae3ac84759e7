import { isJsonObject, JsonNumber, own, writeJson, type Json } from '@/lib/json/value';
import { mayBeUnset, type Option, type Shape, type Slot } from './shape';

// A form has no state but the message itself, so it can change places with JSON or a link at any time.

/** Lists that are longer than this are edited as JSON. */
export const MAX_ITEMS = 200;

/** Part of a message as it is being typed. `writeJson` writes it as it is, so check it first. */
export class Typed extends JsonNumber {}

/** Null stands for whatever has not been filled in. */
export function blank(shape: Shape): Json {
  const start = (slot: Slot) => (mayBeUnset(slot) ? null : blank(slot.shape()));
  switch (shape.kind) {
    case 'text':
      return '';
    case 'constant':
      return shape.value;
    case 'object': {
      const required = shape.fields.filter(({ isRequired }) => isRequired);
      return Object.fromEntries(required.map((field) => [field.name, start(field)]));
    }
    case 'tuple':
      return shape.items.map(start);
    case 'list':
      return [];
    default:
      return null;
  }
}

/** Whether a form of this shape can show all of the value's top level. */
export function fits(shape: Shape, value: Json): boolean {
  switch (shape.kind) {
    case 'text':
      return typeof value === 'string';
    case 'integer':
      return shape.isQuoted ? typeof value === 'string' : value instanceof JsonNumber;
    case 'constant':
      return writeJson(value) === writeJson(shape.value);
    case 'choice':
      return chosen(shape.options, value) !== undefined;
    case 'object':
      return (
        isJsonObject(value) &&
        Object.keys(value).every((key) => shape.fields.some(({ name }) => name === key))
      );
    case 'tuple':
      return Array.isArray(value) && value.length === shape.items.length;
    case 'list':
      return Array.isArray(value) && value.length <= MAX_ITEMS;
    case 'json':
      return true;
  }
}

export function chosen(options: readonly Option[], value: Json): Option | undefined {
  const isComplete = (shape: Shape) =>
    shape.kind !== 'object' ||
    shape.fields.every(({ name, isRequired }) => !isRequired || own(value, name) !== undefined);
  return options.find(({ shape }) => fits(shape, value) && isComplete(shape));
}

/** An alternative is told by its value, so even an empty one must have its type. */
export function blankOption({ shape }: Option): Json {
  if (shape.kind === 'integer' && shape.isQuoted) return '';
  return blank(shape) ?? new Typed('');
}

/** An optional field that is unset is left out. */
export function withField(object: Json, { name, isRequired }: Slot, value: Json): Json {
  const fields = new Map(Object.entries(isJsonObject(object) ? object : {})).set(name, value);
  if (value === null && !isRequired) fields.delete(name);
  return Object.fromEntries(fields);
}

export function textOf(value: Json): string {
  if (value === null) return '';
  return typeof value === 'string' ? value : writeJson(value);
}

/** Undoes what keyboards and pasting add. A comma or a point stays, and is then a mistake. */
export const tidyInteger = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/[\s_'’\p{Cf}]/gu, '')
    .replace(/^(-?)0+(?=\d)/, '$1');
