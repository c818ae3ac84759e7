import { SDJwtInstance } from '@sd-jwt/core';
import fc from 'fast-check';
import { createHash, createPublicKey, generateKeyPairSync, verify } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { present, readCredential } from './credential';
import { CredentialError } from './error';
import { credentialFile, inspectCredential, parseCredentialText } from './file';
import { issueCredential } from './issue';
import { issuerKeyFile, newIssuerKey, parseIssuerKey, publicKeyOf } from './issuer-key';
import { parsePublicKey } from './public-key';
import { isSignedBy } from './signature';

const key = newIssuerKey('https://issuer.example');
const dates = { issuedAt: new Date('2026-01-01'), expiresAt: new Date('2036-01-01') };
const claims = { role: 'supplier', kyb_level: 2, 'legal.name': 'Müller & Söhne' };
const token = issueCredential(key, { claims, ...dates });
const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

test('what is issued verifies in another implementation, and under Node’s own Ed25519', async () => {
  const nodeKey = createPublicKey({ key: publicKeyOf(key), format: 'jwk' });
  const { payload } = await new SDJwtInstance({
    hasher: (data) => createHash('sha256').update(data).digest(),
    verifier: (data, sig) =>
      verify(null, Buffer.from(data), nodeKey, Buffer.from(sig, 'base64url')),
  }).verify(token, { currentDate: 1_800_000_000 });
  expect(payload).toMatchObject({ ...claims, cw_exp: '{"at_time":"2082758400000000000"}' });
});

test('a presentation holds only what is asked for', () => {
  const shown = present(token, ['legal.name', 'legal.name', 'idx', 'absent']);
  expect(Object.keys(readCredential(shown).claims).sort().join(' ')).toBe(
    'cw_exp exp iat idx iss legal.name',
  );
  expect(isSignedBy(shown, publicKeyOf(key))).toBe(true);
});

test('reads the same however it was copied or saved', () => {
  const wrapped = token.replace(/.{64}/g, '$&\r\n');
  for (const text of [
    `\uFEFF ${token}\n`,
    wrapped,
    ['```text', token, '```'].join('\n'),
    `"${token}"`,
    credentialFile({ token }),
  ]) {
    expect(parseCredentialText(text).token).toBe(token);
  }
  expect(inspectCredential(credentialFile({ token, issuerKey: publicKeyOf(key) }))).toMatchObject({
    signature: 'matches the key in the file',
    expires: '2036-01-01T00:00:00.000Z',
  });
});

const [jwt, first] = token.split('~');
const deep = JSON.parse('['.repeat(40) + ']'.repeat(40));
test.each([
  [`${jwt}~${encode(['salt', 'role', 'bank'])}~`, /altered or forged/],
  [`${jwt}~${first}~${first}~`, /same claim twice/],
  [jwt, /plain JWT/],
  [token.slice(0, -1), /lack the ~/],
  ['x'.repeat(100_001), /over 100,000/],
  [issueCredential(key, { claims: { deep }, ...dates }), /nested more than 32/],
  [`// exported\n${credentialFile({ token })}`, /JSON is damaged.*line 1/],
  [`${encode({ typ: 'sd+jwt' })}.${encode({})}.c2ln~`, /names no algorithm/],
  [`${encode({ alg: 'EdDSA' })}.${encode({ exp: 1e13 })}.c2ln~`, /too far off to be a date/],
  [JSON.stringify({ version: 2, credential: token }), /newer Orrery/],
  [credentialFile({ token, issuerKey: publicKeyOf(newIssuerKey('x')) }), /not made with that key/],
])('names what is wrong with bad credential %#', (text, cause) => {
  expect(() => parseCredentialText(text)).toThrow(cause);
});

test('no change to a character passes for the issuer’s, and none crashes', () => {
  const position = fc.nat(token.length - 1);
  fc.assert(
    fc.property(position, fc.constantFrom('A', 'z', '~', '.', '_', 'é'), (at, character) => {
      fc.pre(token[at] !== character);
      const changed = token.slice(0, at) + character + token.slice(at + 1);
      expect(() => parseCredentialText(changed, publicKeyOf(key))).toThrow(CredentialError);
    }),
  );
});

test('keys go out and come back, and a wrong one is named', () => {
  expect(parseIssuerKey(issuerKeyFile(key))).toEqual(key);
  expect(parseIssuerKey(JSON.stringify(key.jwk), key.issuer)).toEqual(key);
  expect(parsePublicKey(issuerKeyFile(key))).toEqual(publicKeyOf(key));
  expect(() => parseIssuerKey(JSON.stringify(publicKeyOf(key)))).toThrow(/not a private/);
  const mixed = { ...key.jwk, x: newIssuerKey('x').jwk.x };
  expect(() => parseIssuerKey(JSON.stringify(mixed), 'x')).toThrow(/does not belong/);
  expect(() => issueCredential(key, { claims: { idx: 1 }, ...dates })).toThrow(/reserved/);
});

const VECTORS = '../shared/vectors/sd-jwt';
const isAbsent = !existsSync(VECTORS) && !process.env.ORRERY_REQUIRE_SCHEMAS;

describe.skipIf(isAbsent)(`the vectors (skipped without ${VECTORS})`, () => {
  test('each verifies with its claims, and fails under a wrong key', () => {
    const files = readdirSync(VECTORS).filter((name) => name.endsWith('.json'));
    expect(files.length).toBeGreaterThanOrEqual(13);
    for (const name of files) {
      const text = readFileSync(`${VECTORS}/${name}`, 'utf8');
      const { alg, expectedClaims } = JSON.parse(text);
      const held = parseCredentialText(text);
      expect(held.issuerKey, name).toBeDefined();
      expect(readCredential(held.token).claims, name).toEqual(expectedClaims);

      const { publicKey } =
        alg === 'EdDSA'
          ? generateKeyPairSync('ed25519')
          : generateKeyPairSync('ec', { namedCurve: 'P-256' });
      const wrong = publicKey.export({ format: 'jwk' });
      expect(() => parseCredentialText(text, wrong), name).toThrow(/not made with that key/);
    }
  });
});
