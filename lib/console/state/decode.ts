import { readJson } from '@/lib/json/read';
import type { Json } from '@/lib/json/value';
import { toHex } from '@/lib/text/bytes';

/** The widths of the integers that cw-storage-plus writes, high byte first. */
const INTEGER_BYTES = [1, 2, 4, 8, 16];
/** Those of addresses and hashes. */
const DIGEST_BYTES = [20, 32];

export interface Piece {
  kind: 'text' | 'number' | 'hex';
  text: string;
}

function utf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function printable(bytes: Uint8Array): string | undefined {
  const text = utf8(bytes);
  return text === undefined || /\p{C}/u.test(text) ? undefined : text;
}

function pieceOf(bytes: Uint8Array): Piece {
  const text = printable(bytes);
  if (text !== undefined) return { kind: 'text', text };
  const hex = `0x${toHex(bytes)}`;
  return INTEGER_BYTES.includes(bytes.length)
    ? { kind: 'number', text: String(BigInt(hex)) }
    : { kind: 'hex', text: hex };
}

/** Every part of a map's key but the last has its length before it, in two bytes. */
function splitPart(bytes: Uint8Array): [Uint8Array, Uint8Array] | undefined {
  const [high = 0, low = 0] = bytes;
  const end = 2 + high * 256 + low;
  return end > 2 && end <= bytes.length ? [bytes.slice(2, end), bytes.slice(end)] : undefined;
}

function partsOf(bytes: Uint8Array): Piece[] {
  const parts: Piece[] = [];
  let rest = bytes;
  for (let split = splitPart(rest); split; split = splitPart(rest)) {
    const [part, after] = split;
    const isSized = [...INTEGER_BYTES, ...DIGEST_BYTES].includes(part.length);
    if (after.length === 0 || !(isSized || printable(part))) break;
    parts.push(pieceOf(part));
    rest = after;
  }
  return [...parts, pieceOf(rest)];
}

/** A key does not record its types, so this is the likeliest reading. `map` is absent for an item. */
export function decodeKey(key: Uint8Array): { map?: string; parts: Piece[] } {
  const split = splitPart(key);
  const map = split && printable(split[0]);
  return map ? { map, parts: partsOf(split[1]) } : { parts: [pieceOf(key)] };
}

export function decodeValue(value: Uint8Array): { json: Json } | { text: string } {
  const reading = readJson(utf8(value) ?? '');
  return 'value' in reading
    ? { json: reading.value }
    : { text: printable(value) ?? `0x${toHex(value)}` };
}
