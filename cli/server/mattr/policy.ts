import * as v from 'valibot';
import { ProblemError } from '@/lib/chain/errors';
import { wholeNumber } from '@/lib/chain/schemas';
import { didOf, jsonObject, type JsonObject } from '@/lib/mattr/fields';
import type { MattrConfig } from './config';
import { EXPIRED, NOT_YET_VALID } from './verification';
import {
  oneOrMore,
  readWebCredential,
  requirePlainSpelling,
  unreadable,
  type WebCredential,
} from './web-credential';

const presentationSchema = v.object({
  verifiableCredential: v.optional(oneOrMore(jsonObject), []),
  proof: v.pipe(
    oneOrMore(
      v.object({
        verificationMethod: v.string(),
        proofPurpose: v.string(),
        challenge: v.optional(v.string()),
        domain: v.optional(v.string()),
      }),
    ),
    v.nonEmpty(),
  ),
});

/** The values that a route's criteria can test, at a size that suits a transaction. */
const claimValue = v.union([v.pipe(v.string(), v.maxLength(200)), wholeNumber, v.boolean()]);

export interface Asked {
  challenge: string;
  domain: string;
}

const refusal = (cause: string, nextStep: string) => new ProblemError({ cause, nextStep });

function onlyOfType(credentials: JsonObject[], wanted: string): JsonObject {
  const [first, second] = credentials.filter(({ type }) => [type].flat().includes(wanted));
  if (first && !second) return first;
  throw refusal(
    `The presentation holds ${first ? 'more than one' : 'no'} ${wanted}.`,
    'Present exactly one.',
  );
}

function chosenClaims({ claims }: WebCredential, names: string[]) {
  const entries = names.map((name) => {
    if (!Object.hasOwn(claims, name)) {
      throw refusal(`The credential has no claim ${name}.`, 'Present one that discloses it.');
    }
    const value = claims[name];
    if (v.is(claimValue, value)) return [name, value] as const;
    throw refusal(
      `The claim ${name} is not text of up to 200 characters, a whole number, true or false.`,
      'Tell whoever runs this site.',
    );
  });
  return Object.fromEntries(entries);
}

/**
 * The operator's rules, applied to what a presentation says. Throws the first that is broken.
 * Signatures and revocation are the tenant's to check.
 */
export function applyPolicy(json: JsonObject, asked: Asked, config: MattrConfig, now: number) {
  const parsed = v.safeParse(presentationSchema, json);
  if (!parsed.success) throw unreadable('presentation', parsed.issues);
  const { verifiableCredential, proof: proofs } = parsed.output;

  if (proofs.some(({ challenge }) => challenge !== asked.challenge)) {
    throw refusal(
      'The presentation answers another challenge.',
      'Make a new one for each request.',
    );
  }
  if (proofs.some(({ domain }) => domain !== asked.domain)) {
    throw refusal('The presentation is for another domain.', `Make it for ${asked.domain}.`);
  }

  const source = onlyOfType(verifiableCredential, config.credentialType);
  requirePlainSpelling(source, config.contexts);
  const credential = readWebCredential(source);
  const { id, issuer, signers, subject, validFrom, expiresAt = Infinity } = credential;

  if (!config.trustedIssuers.includes(issuer)) {
    throw refusal(
      'The credential’s issuer is not on this site’s list.',
      'Present one from a listed issuer.',
    );
  }
  if (signers.length === 0 || signers.some((signer) => signer !== issuer)) {
    throw refusal('The credential is not signed by its issuer.', 'Present it as it was issued.');
  }
  // A wallet signs once as itself, and once for the subject of each credential.
  const presenters = proofs
    .filter(({ proofPurpose }) => proofPurpose === 'authentication')
    .map(({ verificationMethod }) => didOf(verificationMethod));
  if (subject === undefined || !presenters.includes(subject)) {
    throw refusal(
      'The credential was not issued to the presenter.',
      'Present it from the wallet that it was issued to.',
    );
  }
  if (now < validFrom) throw new ProblemError(NOT_YET_VALID);
  if (now >= expiresAt) throw new ProblemError(EXPIRED);

  return { source, id, subject, expiresAt, claims: chosenClaims(credential, config.claims) };
}
