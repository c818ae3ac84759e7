import { fromUtf8, toUtf8 } from '@/lib/text/bytes';

// A generated module of cosmjs-types loads whole, and wasm's would cost every page 10 kB. Its reader
// and writer would cost 3 kB more, and the writer garbles a uint64 from 2³¹ to 2³². So the few
// queries that pages make are written by field number, and tested against the generated ones.

const VARINT = 0;
const LENGTH_DELIMITED = 2;
/** The bytes of the other wire types, which are skipped. */
const FIXED_LENGTHS: Record<number, number> = { 1: 8, 5: 4 };

export interface Encoded {
  finish: () => Uint8Array;
}

type Field = string | Uint8Array | bigint | Encoded;

function varint(value: bigint): number[] {
  return value < 128n ? [Number(value)] : [Number(value % 128n) + 128, ...varint(value / 128n)];
}

export function encodeField(number: number, value: Field): number[] {
  const tag = (wireType: number) => varint(BigInt(number * 8 + wireType));
  if (typeof value === 'bigint') return [...tag(VARINT), ...varint(BigInt.asUintN(64, value))];
  const content =
    typeof value === 'string' ? toUtf8(value) : 'finish' in value ? value.finish() : value;
  return [...tag(LENGTH_DELIMITED), ...varint(BigInt(content.length)), ...content];
}

export function encodeFields(fields: Record<number, Field>): Encoded {
  const bytes = Object.entries(fields).flatMap(([number, value]) =>
    encodeField(Number(number), value),
  );
  return { finish: () => Uint8Array.from(bytes) };
}

export const encodePage = (key: Uint8Array | undefined, limit: number): Encoded =>
  encodeFields({ 1: key ?? '', 3: BigInt(limit) });

/** Where the next page starts, if there is one. Every list that is read has this as its field 2. */
export function nextKey(answer: Fields): Uint8Array | undefined {
  const key = answer.messages(2)[0]?.bytes(1);
  return key?.length ? key : undefined;
}

/** A decoded message. A field that is absent has its default value. */
export class Fields {
  private readonly integers = new Map<number, bigint>();
  private readonly contents = new Map<number, Uint8Array[]>();

  constructor(encoded: Uint8Array) {
    let position = 0;
    function take(length: number | undefined) {
      if (length === undefined) throw new RangeError('unknown wire type');
      if (position + length > encoded.length) throw new RangeError('premature EOF');
      return encoded.subarray(position, (position += length));
    }
    function integer() {
      let value = 0n;
      for (let shift = 0n; shift < 70n; shift += 7n) {
        const [byte = 0] = take(1);
        value |= BigInt(byte % 128) << shift;
        if (byte < 128) return BigInt.asUintN(64, value);
      }
      throw new RangeError('an integer of over 64 bits');
    }

    while (position < encoded.length) {
      const tag = Number(integer());
      const [number, wireType] = [Math.floor(tag / 8), tag % 8];
      if (wireType === VARINT) {
        this.integers.set(number, integer());
      } else if (wireType === LENGTH_DELIMITED) {
        const repeated = this.contents.get(number) ?? [];
        repeated.push(take(Number(integer())));
        this.contents.set(number, repeated);
      } else {
        take(FIXED_LENGTHS[wireType]);
      }
    }
  }

  integer(number: number): bigint {
    return this.integers.get(number) ?? 0n;
  }

  bytes(number: number): Uint8Array {
    return this.contents.get(number)?.at(-1) ?? new Uint8Array();
  }

  text(number: number): string {
    return fromUtf8(this.bytes(number));
  }

  texts(number: number): string[] {
    return (this.contents.get(number) ?? []).map((content) => fromUtf8(content));
  }

  messages(number: number): Fields[] {
    return (this.contents.get(number) ?? []).map((content) => new Fields(content));
  }
}
