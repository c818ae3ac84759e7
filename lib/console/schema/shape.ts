import type { Json } from '@/lib/json/value';

/** A place for a value: a field, or an item. Its shape is found on use, as it may contain itself. */
export interface Slot {
  name: string;
  about?: string;
  isRequired: boolean;
  shape: () => Shape;
}

export interface Option {
  label: string;
  about?: string;
  shape: Shape;
}

/** What a form asks for. */
export type Shape = { isNullable?: boolean } & (
  | { kind: 'text'; format?: 'base64' | 'decimal' | 'address' }
  /** `isQuoted` is for those that CosmWasm writes as text. */
  | { kind: 'integer'; isQuoted: boolean; min: bigint; max: bigint }
  | { kind: 'constant'; value: Json }
  | { kind: 'choice'; options: Option[] }
  | { kind: 'object'; fields: Slot[] }
  | { kind: 'tuple'; items: Slot[] }
  | { kind: 'list'; item: Slot }
  /** Anything that has no form of its own. */
  | { kind: 'json' }
);

/** A schema that cannot be used, with the reason. */
export class SchemaError extends Error {}

/** The one field of `{name: …}`, which is how serde writes a variant. */
export function tagOf(shape: Shape): Slot | undefined {
  const [field, other] = shape.kind === 'object' ? shape.fields : [];
  return field?.isRequired && !other ? field : undefined;
}

export const mayBeUnset = (slot: Slot): boolean =>
  !slot.isRequired || slot.shape().isNullable === true;
