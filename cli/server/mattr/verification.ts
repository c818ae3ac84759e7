import * as v from 'valibot';
import type { Problem } from '@/lib/chain/errors';
import { jsonObject, type JsonObject } from '@/lib/mattr/fields';
import type { PastedCredential } from '@/lib/mattr/pasted';
import type { Tenant } from './tenant';

const MAX_REASON_LENGTH = 500;
const MALFORMED = [400, 413, 422];

const answerSchema = v.object({
  verified: v.boolean(),
  decoded: v.nullish(jsonObject),
  // Each format words a failure in its own shape, and the spec shows none of them in full.
  reason: v.optional(v.unknown()),
  error: v.optional(v.unknown()),
});

type Verification = v.InferOutput<typeof answerSchema>;

const REVOKED: Problem = {
  cause: 'The credential has been revoked.',
  nextStep: 'Ask its issuer for a new one.',
};

export const EXPIRED: Problem = {
  cause: 'The credential has expired.',
  nextStep: 'Ask its issuer for a new one.',
};

export const NOT_YET_VALID: Problem = {
  cause: 'The credential is not valid yet.',
  nextStep: 'Use it once its first day has come.',
};

/** The tenant's reason only chooses the words. Whatever it is, the answer is no. */
function problemOf(answer: Verification | undefined, what: string): Problem | undefined {
  if (answer?.verified) return undefined;
  const nextStep = 'Check that it is whole and unchanged.';
  if (!answer) return { cause: `The tenant cannot read the ${what}.`, nextStep };

  const reason = answer.reason ?? answer.error ?? 'No reason was given.';
  const text = typeof reason === 'string' ? reason : JSON.stringify(reason);
  const raw = text.slice(0, MAX_REASON_LENGTH);
  if (/revoked/i.test(raw)) return { ...REVOKED, raw };
  if (/expired/i.test(raw)) return { ...EXPIRED, raw };
  if (/not.?(yet|active)/i.test(raw)) return { ...NOT_YET_VALID, raw };
  return { cause: `The ${what} failed verification.`, nextStep, raw };
}

/** Has the tenant check the signature, both dates and revocation. */
export async function verifyCredential(tenant: Tenant, { format, payload }: PastedCredential) {
  const answer = await tenant.callUnless(
    MALFORMED,
    `/v2/credentials/${format}/verify`,
    answerSchema,
    // For a Web credential `assertValidUntil` is off unless it is asked for.
    { payload, assertValidFrom: true, assertValidUntil: true, checkRevocation: true },
  );
  return { problem: problemOf(answer, 'credential'), decoded: answer?.decoded };
}

/** Without `challenge` and `domain` the tenant would take the presentation's word for them. */
export async function verifyPresentation(
  tenant: Tenant,
  body: { presentation: JsonObject; challenge: string; domain: string },
): Promise<Problem | undefined> {
  const path = '/v2/credentials/web-semantic/presentations/verify';
  return problemOf(await tenant.callUnless(MALFORMED, path, answerSchema, body), 'presentation');
}
