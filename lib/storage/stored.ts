import * as v from 'valibot';

export type Flaw = 'full' | 'blocked' | 'damaged' | 'newer';

/** A stored value that could not be read in full. */
export interface Finding {
  flaw: Flaw;
  text?: string;
  /** Stores, in its place, what could be read of it. */
  replace?: () => void;
}

/** `localStorage`, or a stand-in for it where there is no browser. */
export interface KeyValueStore {
  get: (key: string) => string | null;
  set: (key: string, value: string) => void;
  remove: (key: string) => void;
  keys: () => string[];
  /** The browser's store tells the person, and never writes over what was reported. */
  report?: (key: string, finding: Finding) => void;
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
  /** A list or a record with some damaged entries gives both the flaw and the other entries. */
  inspect: (text: string | null) => { value?: Value; flaw?: 'damaged' | 'newer' };
  decode: (text: string | null) => Value | undefined;
}

const envelope = v.object({ version: v.number(), value: v.optional(v.unknown()) });

function readableEntries(schema: v.GenericSchema, value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((entry) => v.is(schema, [entry]));
  if (schema.type !== 'record' || typeof value !== 'object') return value;
  const entries = Object.entries(value ?? {});
  return Object.fromEntries(entries.filter((entry) => v.is(schema, Object.fromEntries([entry]))));
}

/** Everything that Orrery stores is `{version, value}`, so that a later release can migrate it. */
export function versioned<Value>(
  version: number,
  schema: v.GenericSchema<unknown, Value>,
): Format<Value> {
  const inspect: Format<Value>['inspect'] = (text) => {
    if (text === null) return {};
    try {
      const stored = v.parse(envelope, JSON.parse(text));
      if (stored.version !== version)
        return { flaw: stored.version > version ? 'newer' : 'damaged' };
      const whole = v.safeParse(schema, stored.value);
      if (whole.success) return { value: whole.output };
      return { flaw: 'damaged', value: v.parse(schema, readableEntries(schema, stored.value)) };
    } catch {
      return { flaw: 'damaged' };
    }
  };
  return {
    encode: (value) =>
      JSON.stringify({ version, value }, (_, field: unknown) =>
        typeof field === 'bigint' ? field.toString() : field,
      ),
    inspect,
    decode: (text) => inspect(text).value,
  };
}

/** What can be read of a stored value. The store is told of what cannot. */
export function readValue<Value>(store: KeyValueStore, key: string, format: Format<Value>) {
  const text = store.get(key);
  const { value, flaw } = format.inspect(text);
  if (flaw && text !== null) {
    store.report?.(key, { flaw, text, replace: () => writeValue(store, key, format, value) });
  }
  return value;
}

/** With no value, it removes. It reads first, so that the store knows what it must not lose. */
export function writeValue<Value>(
  store: KeyValueStore,
  key: string,
  format: Format<Value>,
  value: Value | undefined,
): void {
  readValue(store, key, format);
  if (value === undefined) store.remove(key);
  else store.set(key, format.encode(value));
}

/** A `bigint` field of a stored format. */
export const storedInteger = v.pipe(
  v.string(),
  v.regex(/^-?\d+$/),
  v.transform((digits) => BigInt(digits)),
);
