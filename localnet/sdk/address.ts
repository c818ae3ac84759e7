import { bech32 } from '@scure/base';
import { createHash } from 'node:crypto';
import { ripemd160 } from '@noble/hashes/legacy.js';
import { ChainError, failingAs, SDK, UNREGISTERED } from './errors';

const MAX_TEXT_LENGTH = 1_023;
const MAX_BYTES = 255;

export function sha256(...parts: (Uint8Array | string)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

function checkLength(bytes: Uint8Array): Uint8Array {
  if (bytes.length === 0) throw new ChainError(SDK.unknownAddress, 'addresses cannot be empty');
  if (bytes.length > MAX_BYTES) {
    const detail = `address max length is ${MAX_BYTES}, got ${bytes.length}`;
    throw new ChainError(SDK.unknownAddress, detail);
  }
  return bytes;
}

export function encodeAddress(prefix: string, bytes: Uint8Array): string {
  return bech32.encode(prefix, bech32.toWords(checkLength(bytes)), MAX_TEXT_LENGTH);
}

function decodeBech32(address: string) {
  const decoded = bech32.decodeUnsafe(address, MAX_TEXT_LENGTH);
  if (!decoded) throw new Error('invalid checksum or characters');
  return { prefix: decoded.prefix, bytes: bech32.fromWords(decoded.words) };
}

/** The SDK has an older reader of addresses and a newer, and each words a wrong prefix its way. */
const WRONG_PREFIX = {
  legacy: (expected: string, got: string) =>
    `invalid Bech32 prefix; expected ${expected}, got ${got}`,
  codec: (expected: string, got: string) =>
    `hrp does not match bech32 prefix: expected '${expected}' got '${got}': internal logic error`,
};

type Reader = keyof typeof WRONG_PREFIX;

export function decodeAddress(
  prefix: string,
  address: string,
  reader: Reader = 'legacy',
): Uint8Array {
  if (address.trim() === '') {
    throw new ChainError(UNREGISTERED, 'empty address string is not allowed');
  }
  const decoded = failingAs(UNREGISTERED, () => decodeBech32(address), 'decoding bech32 failed');
  if (decoded.prefix !== prefix) {
    throw new ChainError(UNREGISTERED, WRONG_PREFIX[reader](prefix, decoded.prefix));
  }
  return checkLength(decoded.bytes);
}

/** Checks an address, and gives the one spelling under which its state is kept. */
export function parseAddress(prefix: string, address: string, reader?: Reader): string {
  decodeAddress(prefix, address, reader);
  return address.toLowerCase();
}

export function keyAddress(prefix: string, publicKey: Uint8Array): string {
  return encodeAddress(prefix, ripemd160(sha256(publicKey)));
}

export function moduleAddress(prefix: string, name: string): string {
  return encodeAddress(prefix, sha256(name).subarray(0, 20));
}

/** An address that a module derives from a key of its own, as ADR-028 defines it. */
export function derivedAddress(prefix: string, module: string, ...key: Uint8Array[]): string {
  return encodeAddress(prefix, sha256(sha256('module'), `${module}\0`, ...key));
}
