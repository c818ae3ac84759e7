import * as v from 'valibot';

/** `localStorage`, or a stand-in for it where there is no browser. */
export interface KeyValueStore {
  get: (key: string) => string | null;
  set: (key: string, value: string) => void;
  remove: (key: string) => void;
  keys: () => string[];
}

export function memoryStore(): KeyValueStore {
  const entries = new Map<string, string>();
  return {
    get: (key) => entries.get(key) ?? null,
    set: (key, value) => void entries.set(key, value),
    remove: (key) => void entries.delete(key),
    keys: () => [...entries.keys()],
  };
}

export interface Format<Value> {
  encode: (value: Value) => string;
  /** Nothing for text that is missing, damaged or of another version. */
  decode: (text: string | null) => Value | undefined;
}

/** Everything that Orrery stores is `{version, value}`, so that a later release can migrate it. */
export function versioned<Value>(
  version: number,
  schema: v.GenericSchema<unknown, Value>,
): Format<Value> {
  const envelope = v.object({ version: v.literal(version), value: v.unknown() });
  return {
    encode: (value) =>
      JSON.stringify({ version, value }, (_, field: unknown) =>
        typeof field === 'bigint' ? field.toString() : field,
      ),
    decode: (text) => {
      try {
        return v.parse(schema, v.parse(envelope, JSON.parse(text ?? '')).value);
      } catch {
        return undefined;
      }
    },
  };
}

/** A `bigint` field of a stored format. */
export const storedInteger = v.pipe(
  v.string(),
  v.regex(/^-?\d+$/),
  v.transform((digits) => BigInt(digits)),
);
