import * as v from 'valibot';
import { whereJsonFails } from '@/lib/text/json';
import { CredentialError } from './error';

/** 32 bytes in base64url. */
export const keyBytes = v.pipe(v.string(), v.regex(/^[\w-]{42}[AEIMQUYcgkosw048]$/));

export const ed25519Fields = { kty: v.literal('OKP'), crv: v.literal('Ed25519'), x: keyBytes };

/** Parsing drops a private half. */
export const publicKeySchema = v.union([
  v.object(ed25519Fields),
  v.object({ kty: v.literal('EC'), crv: v.literal('P-256'), x: keyBytes, y: keyBytes }),
]);

export type PublicKey = v.InferOutput<typeof publicKeySchema>;

const MAX_KEY_LENGTH = 10_000;

export function keyJson(text: string): unknown {
  if (text.length > MAX_KEY_LENGTH) throw new CredentialError('That is too long to be a key.');
  const tidy = text.trim().replace(/[“”]/g, '"');
  try {
    return JSON.parse(tidy);
  } catch {
    throw new CredentialError(
      `That is not a JWK: it is not JSON${whereJsonFails(tidy)}. A key is JSON that starts like {"kty":"OKP",…}.`,
    );
  }
}

/** A JWK, alone or as an issuer hands it out. */
export function parsePublicKey(text: string): PublicKey {
  const key = v.safeParse(
    v.union([publicKeySchema, v.object({ jwk: publicKeySchema })]),
    keyJson(text),
  );
  if (!key.success) throw new CredentialError('That is not a whole Ed25519 or P-256 public key.');
  return 'jwk' in key.output ? key.output.jwk : key.output;
}
