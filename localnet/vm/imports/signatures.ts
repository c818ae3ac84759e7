import type { ECDSA } from '@noble/curves/abstract/weierstrass.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import type { Call, Imports } from '../host';
import { splitSections } from './sections';

/** What cosmwasm-std expects back. */
const RESULT = {
  valid: 0,
  invalid: 1,
  badHash: 3,
  badSignature: 4,
  badKey: 5,
  badRecoveryId: 6,
  badBatch: 7,
  failed: 10,
};

const BYTES = { hash: 32, signature: 64, ecdsaKey: 65, edwardsKey: 32, message: 128 * 1024 };
const MAX_BATCH = 256;
const GAS = { secp256k1: 700, secp256r1: 2_000, ed25519: 250 };

function isEcdsaKey(key: Buffer): boolean {
  return key.length === 33 ? key[0] === 2 || key[0] === 3 : key.length === 65 && key[0] === 4;
}

/** Runs `check` on a well-formed hash and signature. The curve throws on numbers out of range. */
function withSignedHash(
  { sandbox }: Call,
  pointers: [hash: number, signature: number],
  check: (hash: Buffer, signature: Buffer) => number | Uint8Array,
): number | Uint8Array {
  const hash = sandbox.read(pointers[0], BYTES.hash);
  const signature = sandbox.read(pointers[1], BYTES.signature);
  if (hash.length !== BYTES.hash) return RESULT.badHash;
  if (signature.length !== BYTES.signature) return RESULT.badSignature;
  try {
    return check(hash, signature);
  } catch {
    return RESULT.failed;
  }
}

function ecdsaImports(name: 'secp256k1' | 'secp256r1', curve: ECDSA): Imports {
  return {
    [`${name}_verify`](
      call: Call,
      hashPointer: number,
      signaturePointer: number,
      keyPointer: number,
    ) {
      call.sandbox.burn(GAS[name]);
      const key = call.sandbox.read(keyPointer, BYTES.ecdsaKey);
      const result = withSignedHash(call, [hashPointer, signaturePointer], (hash, signature) => {
        if (!isEcdsaKey(key)) return RESULT.badKey;
        curve.Signature.fromBytes(signature);
        curve.Point.fromBytes(key);
        // Unlike a transaction's signature, a contract's may have a high S.
        const isValid = curve.verify(signature, hash, key, { prehash: false, lowS: false });
        return isValid ? RESULT.valid : RESULT.invalid;
      });
      return Number(result);
    },

    // The high half of the result is an error, and the low half a pointer to the key.
    [`${name}_recover_pubkey`](
      call: Call,
      hashPointer: number,
      signaturePointer: number,
      id: number,
    ) {
      call.sandbox.burn(2 * GAS[name]);
      const key = withSignedHash(call, [hashPointer, signaturePointer], (hash, signature) => {
        if (id !== 0 && id !== 1) return RESULT.badRecoveryId;
        const recoverable = curve.Signature.fromBytes(signature).addRecoveryBit(id);
        return recoverable.recoverPublicKey(hash).toBytes(false);
      });
      return typeof key === 'number' ? BigInt(key) << 32n : BigInt(call.sandbox.give(key));
    },
  };
}

function verifyEdwards({ sandbox }: Call, message?: Buffer, signature?: Buffer, key?: Buffer) {
  sandbox.burn(GAS.ed25519);
  if (!message || !signature || !key) return RESULT.badBatch;
  if (signature.length !== BYTES.signature) return RESULT.badSignature;
  if (key.length !== BYTES.edwardsKey) return RESULT.badKey;
  return ed25519.verify(signature, message, key) ? RESULT.valid : RESULT.invalid;
}

export const signatureImports: Imports = {
  ...ecdsaImports('secp256k1', secp256k1),
  ...ecdsaImports('secp256r1', p256),

  ed25519_verify: (call, message, signature, key) =>
    verifyEdwards(
      call,
      call.sandbox.read(message, BYTES.message),
      call.sandbox.read(signature, BYTES.signature),
      call.sandbox.read(key, BYTES.edwardsKey),
    ),

  ed25519_batch_verify(call, messagesPointer, signaturesPointer, keysPointer) {
    const list = (pointer: number, itemBytes: number) =>
      splitSections(call.sandbox.read(pointer, (itemBytes + 4) * MAX_BATCH));
    const messages = list(messagesPointer, BYTES.message);
    const signatures = list(signaturesPointer, BYTES.signature);
    const keys = list(keysPointer, BYTES.edwardsKey);

    // One message or one key, but not both, may stand for every signature's.
    const full = [messages, keys].filter(({ length }) => length === signatures.length).length;
    const single = [messages, keys].some(({ length }) => length === 1);
    if (full === 0 || (full === 1 && !single)) return RESULT.badBatch;

    const results = signatures.map((signature, at) =>
      verifyEdwards(call, messages[at] ?? messages[0], signature, keys[at] ?? keys[0]),
    );
    return Math.max(RESULT.valid, ...results);
  },
};
