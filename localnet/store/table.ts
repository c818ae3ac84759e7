import * as v from 'valibot';
import type { Entry, Range, Store } from './store';

/** The shape of a cosmjs-types message, which is how most values are stored. */
export interface Codec<Value> {
  encode(value: Value): { finish(): Uint8Array };
  decode(bytes: Uint8Array): Value;
}

/** Numbers are stored big-endian, so that they sort in order. */
export type Key = string | number | bigint | Uint8Array;

export function keyBytes(key: Key): Uint8Array {
  if (typeof key === 'string') return Buffer.from(key);
  if (typeof key === 'object') return key;
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(BigInt(key));
  return bytes;
}

export function keyNumber(key: Uint8Array): bigint {
  return Buffer.from(key).readBigUInt64BE();
}

function writtenAs<Value>(write: (value: Value) => string, read: (text: string) => Value) {
  return {
    encode: (value: Value) => ({ finish: () => Buffer.from(write(value)) }),
    decode: (bytes: Uint8Array) => read(Buffer.from(bytes).toString()),
  };
}

export const textCodec: Codec<string> = writtenAs<string>(String, String);
export const integerCodec: Codec<bigint> = writtenAs<bigint>(String, BigInt);

export function jsonCodec<Value>(schema: v.GenericSchema<unknown, Value>): Codec<Value> {
  return writtenAs<Value>(JSON.stringify, (text) => v.parse(schema, JSON.parse(text)));
}

/** A store whose values all have one type. */
export class Table<Value> {
  constructor(
    private readonly store: Store,
    private readonly codec: Codec<Value>,
  ) {}

  get(key: Key): Value | undefined {
    const bytes = this.store.get(keyBytes(key));
    return bytes && this.codec.decode(bytes);
  }

  set(key: Key, value: Value): void {
    this.store.set(keyBytes(key), this.codec.encode(value).finish());
  }

  delete(key: Key): void {
    this.store.delete(keyBytes(key));
  }

  *range(range?: Range): Generator<Entry<Value>, undefined> {
    for (const { key, value } of this.store.range(range)) {
      yield { key, value: this.codec.decode(value) };
    }
  }
}

/** An amount that comes to zero has no entry. */
export function adjust(amounts: Table<bigint>, key: Key, change: bigint): void {
  const amount = (amounts.get(key) ?? 0n) + change;
  if (amount === 0n) amounts.delete(key);
  else amounts.set(key, amount);
}

/** Counts from 1. */
export function nextInSequence(store: Store, name: string): bigint {
  const sequences = new Table(store.scope('sequences'), integerCodec);
  const next = (sequences.get(name) ?? 0n) + 1n;
  sequences.set(name, next);
  return next;
}
