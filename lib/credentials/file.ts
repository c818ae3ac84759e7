import * as v from 'valibot';
import { whereJsonFails } from '@/lib/text/json';
import { toMillis } from '@/lib/text/time';
import { MAX_CREDENTIAL_LENGTH, readCredential } from './credential';
import { CredentialError } from './error';
import { publicKeySchema, type PublicKey } from './public-key';
import { isSignedBy } from './signature';
import type { Held } from './stored';

const FILE_VERSION = 1;

/** Room for a credential of the greatest length in UTF-16, with its key. */
export const MAX_CREDENTIAL_FILE_BYTES = 4 * MAX_CREDENTIAL_LENGTH;

const fileSchema = v.object({
  version: v.optional(v.unknown()),
  credential: v.optional(v.string()),
  presentation: v.optional(v.string()),
  issuerPublicJwk: v.optional(v.unknown()),
});

/** Mail and editors wrap a long line, and people copy it with its quotes. */
const unwrap = (text: string) => text.replace(/[\s\p{Cf}"'“”]/gu, '');

/** As a chat or a wiki holds it. */
const unfence = (text: string) =>
  text
    .trim()
    .replace(/^```\w*\s|```$/g, '')
    .trim();

export const looksLikeCredential = (text: string): boolean =>
  /^ey[\w-]+\./.test(unwrap(unfence(text.slice(0, 4_000)))) ||
  /"(credential|presentation)"\s*:\s*"\s*ey/.test(text);

function fromJson(text: string): Held {
  const file = v.safeParse(v.pipe(v.string(), v.parseJson(), fileSchema), text);
  if (!file.success) {
    throw new CredentialError(`That JSON is damaged or cut short${whereJsonFails(text)}.`);
  }
  const { version, credential, presentation, issuerPublicJwk } = file.output;
  if (typeof version === 'number' && version > FILE_VERSION) {
    throw new CredentialError('That file is from a newer Orrery.');
  }
  const token = credential ?? presentation;
  if (token === undefined) throw new CredentialError('That JSON has no "credential" in it.');
  const key = v.safeParse(v.nullish(publicKeySchema), issuerPublicJwk);
  if (!key.success) throw new CredentialError('Its issuer’s key is not an Ed25519 or P-256 JWK.');
  return { token: unwrap(token), issuerKey: key.output ?? undefined };
}

/** Reads an SD-JWT or an exported file. With a key, given or in the file, it checks the signature. */
export function parseCredentialText(text: string, givenKey?: PublicKey): Held {
  if (text.length > MAX_CREDENTIAL_FILE_BYTES) {
    throw new CredentialError('That is too large to be a credential.');
  }
  const trimmed = unfence(text);
  if (trimmed === '') throw new CredentialError('That is empty.');
  const held: Held = trimmed.includes('{') ? fromJson(trimmed) : { token: unwrap(trimmed) };
  const issuerKey = givenKey ?? held.issuerKey;
  readCredential(held.token);
  if (issuerKey && !isSignedBy(held.token, issuerKey)) {
    throw new CredentialError('Its signature was not made with that key: it is forged or altered.');
  }
  return { token: held.token, issuerKey };
}

export const credentialFile = ({ token, issuerKey }: Held): string =>
  JSON.stringify({ version: FILE_VERSION, credential: token, issuerPublicJwk: issuerKey }, null, 2);

/** What `orrery inspect` prints. */
export function inspectCredential(text: string) {
  const { token, issuerKey } = parseCredentialText(text);
  const { issuer, algorithm, expiry, claims, disclosures } = readCredential(token);
  const expires = expiry && 'at_time' in expiry ? new Date(toMillis(expiry.at_time)) : undefined;
  return {
    kind: 'credential',
    issuer: issuer ?? null,
    algorithm,
    signature: issuerKey ? 'matches the key in the file' : 'not checked',
    expires: expires?.toJSON() ?? null,
    claims,
    canWithhold: [...disclosures.keys()],
  };
}
