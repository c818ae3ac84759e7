// Every page loads these. A library of encodings would cost each of them 4 kB of its budget.

export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const fromUtf8 = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

export const toJsonBytes = (value: unknown): Uint8Array => toUtf8(JSON.stringify(value));

export const fromJsonBytes = (bytes: Uint8Array): unknown => JSON.parse(fromUtf8(bytes));

const HEX_DIGITS = '0123456789abcdef';

/** Uploads pass through here, so it makes no string for each byte. */
export function toHex(bytes: Uint8Array): string {
  const text = new Uint8Array(bytes.length * 2);
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    text[at * 2] = HEX_DIGITS.charCodeAt(byte >> 4);
    text[at * 2 + 1] = HEX_DIGITS.charCodeAt(byte & 15);
  }
  return fromUtf8(text);
}

export const fromHex = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

/** Few enough to be the arguments of one call. */
const CHUNK_BYTES = 4_096;

export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    // Spreading the bytes would be several times slower.
    binary += String(
      Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK_BYTES)),
    );
  }
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** As 64 bits. */
export function bigEndian(value: bigint): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigUint64(0, value);
  return bytes;
}
