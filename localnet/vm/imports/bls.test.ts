import { bls12_381 as bls } from '@noble/curves/bls12-381.js';
import { expect, test } from 'vitest';
import type { Call } from '../host';
import { blsImports } from './bls';

/** Calls an import with each byte string in a region of its own, and one more for the output. */
function invoke(name: string, ...parameters: (Uint8Array | number)[]) {
  let output: Uint8Array = new Uint8Array();
  const sandbox = {
    burn: () => undefined,
    read: (pointer: number) => Buffer.from(parameters[pointer] as Uint8Array),
    write: (_: number, bytes: Uint8Array) => (output = bytes),
  };
  const pointers = parameters.map((each, at) => (typeof each === 'number' ? each : at));
  const code = blsImports[`bls12_381_${name}`]({ sandbox } as unknown as Call, ...pointers, -1);
  return { code, output };
}

test('an aggregate signature verifies for its own message only', () => {
  const scheme = bls.longSignatures;
  const tag = Buffer.from('BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_');
  const secrets = [1, 2].map((fill) => new Uint8Array(32).fill(fill));
  const keys = secrets.map((secret) => scheme.getPublicKey(secret).toBytes());
  const signatures = secrets.map((secret) =>
    scheme.sign(scheme.hash(Buffer.from('signed')), secret).toBytes(),
  );
  const key = invoke('aggregate_g1', Buffer.concat(keys)).output;
  const signature = invoke('aggregate_g2', Buffer.concat(signatures)).output;

  const verify = (message: string) => {
    const point = invoke('hash_to_g2', 0, Buffer.from(message), tag).output;
    return invoke('pairing_equality', bls.G1.Point.BASE.toBytes(), signature, key, point).code;
  };
  expect([verify('signed'), verify('forged')]).toEqual([0, 1]);
});

test('no points, part of a point and a false point each have their own code', () => {
  const codes = [0, 47, 48].map((length) => invoke('aggregate_g1', new Uint8Array(length)).code);
  expect(codes).toEqual([16, 17, 8]);
});
