import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { expectResultOrRefusal, mutatedJson, mutatedText } from '@/lib/testing/mutations';
import { toMillis } from '@/lib/text/time';
import { claimText } from './claims';
import { present, readCredential } from './credential';
import { CredentialError } from './error';
import { credentialFile, inspectCredential } from './file';
import { issuerKeyFrom, parseIssuerKey, publicKeyOf } from './issuer-key';
import { parsePublicKey } from './public-key';

const options = { refusal: CredentialError };
const key = issuerKeyFrom('https://issuer.example', new Uint8Array(32).fill(7));
const encode = (text: string) => Buffer.from(text).toString('base64url');

const HEADER = { alg: 'EdDSA', typ: 'sd+jwt' };
const DISCLOSURE = ['salt', 'address', { town: 'Zürich', lines: ['a', 'b'] }];
const PAYLOAD = {
  iss: key.issuer,
  exp: 2_082_758_400,
  cw_exp: '{"at_time":"2082758400000000000"}',
  idx: 7,
  _sd_alg: 'sha-256',
  _sd: ['DIGEST'],
};

/** The digest is made after the damage, so that the reader gets as far as the claims. */
function tokenOf({
  header = JSON.stringify(HEADER),
  payload = JSON.stringify(PAYLOAD),
  disclosure = JSON.stringify(DISCLOSURE),
}) {
  const digest = createHash('sha256').update(encode(disclosure)).digest('base64url');
  const jwt = [header, payload.replaceAll('DIGEST', digest), 'signature'].map(encode).join('.');
  return `${jwt}~${encode(disclosure)}~`;
}

const TOKEN = tokenOf({});

test('a damaged credential is refused, or can be shown and presented', () =>
  expectResultOrRefusal(
    fc.oneof(
      mutatedText([TOKEN]),
      mutatedJson([JSON.parse(credentialFile({ token: TOKEN }))]),
      mutatedJson([HEADER]).map((header) => tokenOf({ header })),
      mutatedJson([DISCLOSURE]).map((disclosure) => tokenOf({ disclosure })),
      mutatedJson([PAYLOAD, { ...PAYLOAD, cw_exp: undefined }]).map((payload) =>
        tokenOf({ payload }),
      ),
    ),
    (text) => {
      const { claims, algorithm } = inspectCredential(text);
      expect(algorithm).not.toBe('undefined');
      for (const claim of Object.values(claims)) expect(claimText(claim)).toBeTypeOf('string');
      if (!/^[\w.~-]+$/.test(text)) return;
      const { expiry, disclosures } = readCredential(text);
      if (expiry?.at_time) expect(new Date(toMillis(expiry.at_time)).getTime()).not.toBeNaN();
      expect(readCredential(present(text, [...disclosures.keys()])).claims).toEqual(claims);
    },
    { ...options, runs: 1_000 },
  ));

test('a damaged key file is refused, or holds the same key', () =>
  expectResultOrRefusal(
    mutatedJson([{ version: 1, ...key }, key.jwk]),
    (text) => void expect(parseIssuerKey(text, key.issuer).jwk).toEqual(key.jwk),
    options,
  ));

test('a damaged public key is refused, or has no private half', () =>
  expectResultOrRefusal(
    mutatedJson([key, publicKeyOf(key)]),
    (text) => void expect(Object.keys(parsePublicKey(text))).toEqual(['kty', 'crv', 'x']),
    options,
  ));
