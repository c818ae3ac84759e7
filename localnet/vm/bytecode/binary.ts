import { VmError } from '../vm-error';

// Metering only copies code and inserts into it. Binaryen would parse and write every upload anew,
// and would have to ship with the command.

/** Reads WebAssembly's binary format. */
export class Reader {
  position = 0;

  constructor(readonly bytes: Uint8Array) {}

  get done(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw new VmError('unexpected end of the bytecode');
    return byte;
  }

  /** An unsigned LEB128 number. It also steps over a signed one, whose value is then meaningless. */
  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
  }

  take(length: number): Uint8Array {
    this.position += length;
    return this.bytes.subarray(this.position - length, this.position);
  }

  /** Bytes that follow their own length. */
  sized(): Uint8Array {
    return this.take(this.number());
  }

  rest(): Uint8Array {
    return this.bytes.subarray(this.position);
  }
}

/** Collects bytes in a buffer that grows. */
export class Writer {
  private buffer: Uint8Array;
  private length = 0;

  constructor(capacity: number) {
    this.buffer = new Uint8Array(capacity);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  /** Most writes are of a few bytes, which a loop copies faster than `set` and a `subarray` do. */
  write(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    for (let at = start; at < end; at++) this.buffer[this.length++] = source[at] ?? 0;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const { bytes } = this;
    this.buffer = new Uint8Array(2 * (this.length + count));
    this.buffer.set(bytes);
  }
}

/** LEB128 for a number that is not negative. As a signed one, it keeps its last sign bit clear. */
export function leb128(value: number, form: 'signed' | 'unsigned' = 'unsigned'): number[] {
  const lastByteLimit = form === 'signed' ? 0x40 : 0x80;
  if (value < lastByteLimit) return [value];
  return [(value % 128) | 0x80, ...leb128(Math.floor(value / 128), form)];
}

export function sized(bytes: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.from(leb128(bytes.length)), bytes]);
}
