import {
  decodeSdJwtSync,
  encodePathSegment,
  getSDAlgAndPayload,
  uint8ArrayToBase64Url,
  unpackSync,
  type DecodedSDJwt,
} from '@sd-jwt/core';
import * as v from 'valibot';
import { expirationSchema, type Expiration } from '@/lib/chain/expiration';
import { errorText } from '@/lib/text/words';
import { EXPIRY_CLAIM, SERIAL_CLAIM, type Claims } from './claims';
import { digest } from './digest';
import { CredentialError } from './error';
import { publicKeySchema } from './public-key';
import { isSignedBy } from './signature';

export const MAX_CREDENTIAL_LENGTH = 100_000;
const MAX_DEPTH = 32;
/** A `Date` reaches this many nanoseconds to either side of 1970. */
const DATE_RANGE = 864n * 10n ** 19n;

/** An SD-JWT whose disclosures match their digests. Its signature is not checked by reading it. */
export interface Credential {
  token: string;
  issuer: string | undefined;
  algorithm: string;
  digestAlgorithm: string;
  claims: Claims;
  /** The encoded disclosure of each claim that can be withheld. */
  disclosures: ReadonlyMap<string, string>;
  expiry: Expiration | undefined;
  serial: number | undefined;
}

export function chainExpiry(claim: unknown): Expiration | undefined {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), expirationSchema), claim);
  return parsed.success ? parsed.output : undefined;
}

function expiryOf({ exp, [EXPIRY_CLAIM]: onChain }: Claims): Expiration | undefined {
  const standard = v.is(v.pipe(v.number(), v.finite()), exp)
    ? { at_time: BigInt(Math.floor(exp)) * 1_000_000_000n }
    : undefined;
  const expiry = chainExpiry(onChain) ?? standard;
  const time = expiry && 'at_time' in expiry ? expiry.at_time : 0n;
  if (time > DATE_RANGE || time < -DATE_RANGE) {
    throw new CredentialError('Its expiry is too far off to be a date. exp counts seconds.');
  }
  return expiry;
}

const isWithin = (value: unknown, depth: number): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth > 0 && Object.values(value).every((inner) => isWithin(inner, depth - 1)));

/** A presentation may end in its holder's signature over the rest. */
function checkKeyBinding(token: string, { kbJwt }: DecodedSDJwt, claims: Claims, hash: string) {
  if (!kbJwt) return;
  const end = token.lastIndexOf('~') + 1;
  const holder = v.safeParse(v.object({ jwk: publicKeySchema }), claims.cnf);
  const isBound =
    holder.success &&
    isSignedBy(token.slice(end), holder.output.jwk) &&
    kbJwt.payload.sd_hash === uint8ArrayToBase64Url(digest(token.slice(0, end), hash));
  if (!isBound)
    throw new CredentialError('Its holder’s key binding does not match the rest of it.');
}

function unpack(token: string): Credential {
  const decoded = decodeSdJwtSync(token, digest);
  const { header, payload } = decoded.jwt;
  if (typeof header.alg !== 'string') throw new CredentialError('Its header names no algorithm.');
  const { unpackedObj, disclosureKeymap } = unpackSync(payload, decoded.disclosures, digest);
  const claims = v.parse(v.record(v.string(), v.unknown()), unpackedObj);
  if (!isWithin(claims, MAX_DEPTH)) throw new RangeError();
  const { _sd_alg: alg } = getSDAlgAndPayload(payload);
  checkKeyBinding(token, decoded, claims, alg);

  const byDigest = new Map(
    decoded.disclosures.map((each) => [each.digestSync({ hasher: digest, alg }), each.encode()]),
  );
  const disclosures = Object.keys(claims).flatMap((name): [string, string][] => {
    const encoded = byDigest.get(disclosureKeymap[encodePathSegment(name)] ?? '');
    return encoded === undefined ? [] : [[name, encoded]];
  });
  const serial = claims[SERIAL_CLAIM];
  return {
    token,
    issuer: typeof payload.iss === 'string' ? payload.iss : undefined,
    algorithm: header.alg,
    digestAlgorithm: alg,
    claims,
    disclosures: new Map(disclosures),
    expiry: expiryOf(claims),
    serial: v.is(v.pipe(v.number(), v.safeInteger(), v.minValue(0)), serial) ? serial : undefined,
  };
}

function causeOf(error: unknown): string {
  if (error instanceof RangeError) return `Its claims are nested more than ${MAX_DEPTH} deep.`;
  const text = errorText(error);
  if (text.includes('Unreferenced')) {
    return 'One of its disclosures was altered or forged: the issuer signed no digest of it.';
  }
  if (/Duplicate|conflicts/.test(text)) return 'It discloses the same claim twice.';
  if (text.includes('separator')) return 'That is a plain JWT or is cut short: an SD-JWT has a ~.';
  if (/disclosure/i.test(text)) return 'One of its disclosures is damaged or cut short.';
  return 'That is not a whole SD-JWT. It may be cut short, or lack the ~ at its end.';
}

export function readCredential(token: string): Credential {
  if (token.length > MAX_CREDENTIAL_LENGTH) {
    throw new CredentialError('That is over 100,000 characters, the limit for a credential.');
  }
  try {
    return unpack(token);
  } catch (error) {
    throw error instanceof CredentialError ? error : new CredentialError(causeOf(error));
  }
}

/** The credential with only these claims disclosed, beside those that its issuer left in the open. */
export function present(token: string, names: readonly string[]): string {
  const { disclosures } = readCredential(token);
  const shown = [...new Set(names)].flatMap((name) => disclosures.get(name) ?? []);
  return [token.split('~')[0], ...shown, ''].join('~');
}
