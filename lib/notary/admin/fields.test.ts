import { describe, expect, test } from 'vitest';
import { decimal } from '@/lib/amount/decimal';
import { newIssuerKey, publicKeyOf } from '@/lib/credentials';
import { criteriaFields, INEXACT, readCriteria } from './criteria-rows';
import {
  currencyCode,
  currencyMistake,
  formatEurPrice,
  readEurPrice,
  readFeeRate,
  readRate,
} from './rates';
import { NEW_ROUTE, readKey, readRouteFields, routeFields } from './route-fields';

const key = newIssuerKey('https://bank.example');
const issuer = { name: key.issuer, key: JSON.stringify(publicKeyOf(key)) };
const above = (value) => ({
  attribute: 'level',
  criterion: { number: { value, operator: 'greater_than' } },
});

describe('criteria', () => {
  const read = (...rows) => readCriteria({ rows, kept: [] }, 2);

  test('are read as people type them, and empty rows are left out', () => {
    expect(
      read(
        { claim: ' level ', test: 'greater_than', value: '1 000' },
        { claim: '', test: 'text', value: ' ' },
        { claim: 'sanctioned', test: 'false', value: 'left over' },
      ),
    ).toEqual([above(1000), { attribute: 'sanctioned', criterion: { boolean: false } }]);
  });

  test.each([
    [{ claim: '', test: 'text', value: 'x' }, /has no claim/],
    [{ claim: 'role', test: 'text', value: '' }, /text that role must be/],
    [{ claim: 'level', test: 'equal_to', value: '1.5' }, /whole number for level/],
    [{ claim: 'é'.repeat(65), test: 'true', value: '' }, /over 128 bytes/],
    [{ claim: 'role', test: 'text', value: 'é'.repeat(257) }, /over 512 bytes/],
  ])('say what is wrong with a row: %#', (row, mistake) => expect(read(row)).toMatch(mistake));

  test('are limited in number', () => {
    const row = { claim: 'a', test: 'true', value: '' };
    expect(read(row, row, row)).toBe('There is room for 2 criteria.');
  });

  test('that no row can hold go back unchanged, or stop the form if they cannot', () => {
    const odd = [
      { attribute: 'role', criterion: { string: ' padded ' } },
      { attribute: 'region', criterion: { not_contained_in: [3] } },
    ];
    const fields = criteriaFields([above(1), ...odd]);
    expect(fields.kept).toEqual(odd);
    expect(readCriteria(fields, 3)).toEqual([above(1), ...odd]);
    expect(readCriteria(criteriaFields([above(2 ** 60)]), 3)).toBe(INEXACT);
  });
});

describe('a route', () => {
  test('comes back from its form as it went in', () => {
    const issuers = [{ name: key.issuer, x: key.jwk.x }];
    const criteria = [above(1), { attribute: 'cw_exp', criterion: { expires: true } }];
    const list = { attribute: 'idx', criterion: { not_contained_in: [7] } };
    const back = (all) => readRouteFields(routeFields({ issuers, criteria: all }));
    expect(back([list, ...criteria])).toEqual({ issuers, criteria, revocation: true });
    expect(back([])).toEqual({ issuers, criteria: [], revocation: false });
  });

  test('takes only the public half of an Ed25519 key', () => {
    expect(readKey(JSON.stringify(key, null, 2))).toEqual({ x: key.jwk.x });
    const { x } = key.jwk;
    expect(readKey(JSON.stringify({ kty: 'EC', crv: 'P-256', x, y: x }))).toMatch(/only Ed25519/);
    expect(readKey(x)).toMatch(/not a JWK.*line 1, column \d/);
  });

  test.each([
    [[], /Enter an issuer/],
    [[{ ...issuer, name: ' ' }], /each issuer’s name/],
    [[{ ...issuer, name: 'a\u200bb' }], /hidden character/],
    [[{ ...issuer, name: 'é'.repeat(129) }], /over 256 bytes/],
    [[{ ...issuer, key: '{}' }], /Paste the public key of https/],
    [[issuer, { ...issuer, name: ` ${issuer.name}` }], /two issuers named/],
  ])('says what is wrong with its issuers: %#', (issuers, mistake) => {
    expect(readRouteFields({ ...NEW_ROUTE, issuers })).toMatch(mistake);
  });
});

describe('rates', () => {
  test('are read with a comma, a sign or a symbol', () => {
    expect(readRate('0,134 eur')).toBe(decimal('0.134'));
    expect(readFeeRate('0,5 %')).toBe(decimal('0.005'));
    expect(readFeeRate('0')).toBe(0n);
    expect(currencyCode(' dkk')).toBe('DKK');
  });

  test('follow the contract’s rules', () => {
    expect(readRate('0')).toMatch(/above 0/);
    expect(readRate('1,150')).toMatch(/two ways/);
    expect(readRate('9'.repeat(21))).toMatch(/more than a contract/);
    expect(readFeeRate('100.1')).toMatch(/at most 100%/);
    expect(currencyMistake('EUR')).toMatch(/always 1/);
    expect(currencyMistake('US$')).toMatch(/three letters/);
  });

  test('price a euro in whole coins, or in base units where the decimals are unknown', () => {
    const coin = { denom: 'uorr', symbol: 'ORR', decimals: 6 };
    expect(readEurPrice('2.5', coin)).toBe(decimal('2500000'));
    expect(readEurPrice('2.5', { denom: 'udt', symbol: 'udt' })).toBe(decimal('2.5'));
    expect(formatEurPrice(decimal('2500000.5'), coin)).toBe('2.5000005 ORR');
  });
});
