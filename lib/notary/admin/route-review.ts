import * as v from 'valibot';
import type { Row } from '@/lib/tx/record';
import { base64Text, encodedCriteria, requirementText, type Requirement } from '../criteria';
import type { Route } from '../routes';
import { areExact } from './criteria-rows';
import { allRevoked, serialsText } from './revocations';

type Rules = Pick<Route, 'issuers' | 'criteria'>;

export const exactCriteria = v.pipe(
  v.nullish(encodedCriteria),
  v.transform((criteria) => criteria ?? []),
  v.check<Requirement[]>(areExact),
);

/** Strict, so that a key with its private half is never reviewed as a plain route. */
const jwk = v.strictObject({ kty: v.literal('OKP'), crv: v.literal('Ed25519'), x: v.string() });

const issuerData = v.strictObject({
  issuer: v.string(),
  jwk: v.pipe(base64Text, v.parseJson(), jwk),
});

/** A route as the verifier's messages have it. */
export const requirementsSchema = v.pipe(
  v.strictObject({
    issuer_source_or_data: v.array(
      v.strictObject({
        source: v.nullish(v.never()),
        data_or_location: v.pipe(base64Text, v.parseJson(), issuerData),
      }),
    ),
    presentation_required: v.optional(exactCriteria, null),
  }),
  v.transform((sent): Rules => ({
    issuers: sent.issuer_source_or_data.map(({ data_or_location: data }) => ({
      name: data.issuer,
      x: data.jwk.x,
    })),
    criteria: sent.presentation_required,
  })),
);

export function routeRows(route: Rules): Row[] {
  const revoked = allRevoked(route);
  return [
    ...route.issuers.flatMap(({ name, x }) => [
      { label: 'Trusts', text: name },
      { label: 'With the key', text: x },
    ]),
    ...route.criteria.map((each) => ({ label: 'Requires', text: requirementText(each) })),
    ...(revoked.length > 0 ? [{ label: 'Revoked', text: serialsText(revoked) }] : []),
  ];
}

export function routeWarnings(id: number, { criteria }: Rules): string[] {
  const has = (kind: string, claim: string) =>
    criteria.some(({ attribute, criterion }) => attribute === claim && kind in criterion);
  return [
    ...(has('expires', 'cw_exp') ? [] : [`Route ${id} accepts credentials that have expired.`]),
    ...(has('not_contained_in', 'idx') ? [] : [`No credential can be revoked on route ${id}.`]),
  ];
}
