import { bls12_381 as bls } from '@noble/curves/bls12-381.js';
import type { Call, Imports } from '../host';

/** What cosmwasm-std expects back. */
const RESULT = { ok: 0, unequal: 1, badPoint: 8, unknownHash: 9, unequalCounts: 13 };
const SHA_256 = 0;
const MAX_BYTES = 2 * 1024 * 1024;
const GAS = { point: 200, hashToCurve: 4_000, pairing: 8_000 };

interface Point<Self> {
  add(other: Self): Self;
  toBytes(): Uint8Array;
}

interface Group<Element> {
  pointBytes: number;
  decode(bytes: Uint8Array): Element;
  hash(message: Uint8Array, DST: Uint8Array): Element;
  /** The results for a list that is empty, and for one that ends in part of a point. */
  empty: number;
  ragged: number;
}

const G1 = {
  pointBytes: 48,
  decode: (bytes: Uint8Array) => bls.G1.Point.fromBytes(bytes),
  hash: (message: Uint8Array, DST: Uint8Array) => bls.G1.hashToCurve(message, { DST }),
  empty: 16,
  ragged: 17,
};

const G2 = {
  pointBytes: 96,
  decode: (bytes: Uint8Array) => bls.G2.Point.fromBytes(bytes),
  hash: (message: Uint8Array, DST: Uint8Array) => bls.G2.hashToCurve(message, { DST }),
  empty: 14,
  ragged: 15,
};

/** Undefined if any is not a point of the group. */
function decodeAll<Element>(call: Call, group: Group<Element>, bytes: Buffer) {
  const size = group.pointBytes;
  const count = Math.ceil(bytes.length / size);
  call.sandbox.burn(count * GAS.point);
  try {
    return Array.from({ length: count }, (_, at) =>
      group.decode(bytes.subarray(at * size, (at + 1) * size)),
    );
  } catch {
    return undefined;
  }
}

function groupImports<Element extends Point<Element>>(
  name: string,
  group: Group<Element>,
): Imports {
  return {
    [`bls12_381_aggregate_${name}`](call: Call, source: number, destination: number) {
      const bytes = call.sandbox.read(source, MAX_BYTES);
      if (bytes.length === 0) return group.empty;
      if (bytes.length % group.pointBytes !== 0) return group.ragged;
      const sum = decodeAll(call, group, bytes)?.reduce((total, point) => total.add(point));
      if (!sum) return RESULT.badPoint;
      call.sandbox.write(destination, sum.toBytes());
      return RESULT.ok;
    },

    [`bls12_381_hash_to_${name}`](
      { sandbox }: Call,
      hash: number,
      message: number,
      tag: number,
      destination: number,
    ) {
      if (hash !== SHA_256) return RESULT.unknownHash;
      sandbox.burn(GAS.hashToCurve);
      const point = group.hash(sandbox.read(message, MAX_BYTES), sandbox.read(tag, MAX_BYTES));
      sandbox.write(destination, point.toBytes());
      return RESULT.ok;
    },
  };
}

const RAGGED_PAIRS = { g1: 11, g2: 12 };

export const blsImports: Imports = {
  ...groupImports('g1', G1),
  ...groupImports('g2', G2),

  /** Whether e(p1, q1) × … × e(pn, qn) = e(r, s). */
  bls12_381_pairing_equality(call, psPointer, qsPointer, rPointer, sPointer) {
    const read = (pointer: number) => call.sandbox.read(pointer, MAX_BYTES);
    const [psBytes, qsBytes] = [read(psPointer), read(qsPointer)];
    if (psBytes.length % G1.pointBytes !== 0) return RAGGED_PAIRS.g1;
    if (qsBytes.length % G2.pointBytes !== 0) return RAGGED_PAIRS.g2;
    if (psBytes.length * 2 !== qsBytes.length) return RESULT.unequalCounts;

    const [ps, qs] = [decodeAll(call, G1, psBytes), decodeAll(call, G2, qsBytes)];
    const [r] = decodeAll(call, G1, read(rPointer)) ?? [];
    const [s] = decodeAll(call, G2, read(sPointer)) ?? [];
    if (!ps || !qs || !r || !s) return RESULT.badPoint;

    call.sandbox.burn((ps.length + 1) * GAS.pairing);
    // A pair with the identity in it multiplies the product by one.
    const pairs = [r.negate(), ...ps]
      .map((g1, at) => ({ g1, g2: qs[at - 1] ?? s }))
      .filter(({ g1, g2 }) => !g1.is0() && !g2.is0());
    const { Fp12 } = bls.fields;
    return Fp12.eql(bls.pairingBatch(pairs), Fp12.ONE) ? RESULT.ok : RESULT.unequal;
  },
};
