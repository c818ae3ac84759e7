import { secp256k1 } from '@noble/curves/secp256k1.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bigEndian, toUtf8 } from '@/lib/text/bytes';
import type { Attested } from './data';
import type { Registration } from './rules';

/** The contract that a signature is for, and its chain. */
export interface Venue {
  chainId: string;
  contract: string;
}

type Field = string | bigint | Uint8Array;

/** As `digest.rs` in the contract: every field has its length before it. */
function digestOf(purpose: string, { chainId, contract }: Venue, fields: Field[]): Uint8Array {
  const hash = sha256.create();
  for (const field of [purpose, chainId, contract, ...fields]) {
    const bytes =
      typeof field === 'string'
        ? toUtf8(field)
        : typeof field === 'bigint'
          ? bigEndian(field)
          : field;
    hash.update(bigEndian(BigInt(bytes.length))).update(bytes);
  }
  return hash.digest();
}

export const updateDigest = (venue: Venue, data: Attested): Uint8Array =>
  digestOf('orrery/attestation/update/1', venue, [
    BigInt(data.clientId),
    data.chainId,
    data.height,
    data.time,
    ...data.packets.flatMap(({ sequence, commitment }) => [sequence, commitment]),
  ]);

/** An attestator's key for one contract. The secret stays in the closure, out of any log. */
export function attestationKey(secret: Uint8Array, venue: Venue) {
  const publicKey = secp256k1.getPublicKey(secret, true);
  const sign = (digest: Uint8Array) => secp256k1.sign(digest, secret, { prehash: false });
  return {
    venue,
    publicKey,
    sign: (data: Attested) => sign(updateDigest(venue, data)),
    registrationFor: (account: string): Registration => ({
      publicKey,
      proof: sign(digestOf('orrery/attestation/key/1', venue, [account, publicKey])),
    }),
  };
}

export type AttestationKey = ReturnType<typeof attestationKey>;
