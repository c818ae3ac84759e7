import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import * as v from 'valibot';
import { beforeAll, describe, expect, test } from 'vitest';
import { decimal, decimalText } from '@/lib/amount/decimal';
import { queryContract } from '@/lib/chain/contract';
import {
  issueCredential,
  localIssuer,
  newIssuerKey,
  readCredential,
  tryCredential,
} from '@/lib/credentials';
import { builtInActor } from '@/lib/testing/actors';
import { testWorld } from '@/lib/testing/world';
import { DAY_MS } from '@/lib/text/time';
import { review } from '@/lib/tx/review';
import { unattendedSender } from '@/lib/tx/sender';
import { listAssets, readAsset } from './assets';
import { assuranceOfRecord } from './assurance';
import { notaryFee } from './fee';
import { judge } from './judge';
import { stagesOf } from './life-cycle';
import { notarise, setRevoked, toNotary } from './messages';
import { currencyAsset, toCurrencyValue } from './money';
import { readOutlook } from './outlook';
import { readSettings, tariffOf } from './queries';
import { assetClaims, assetIdOf, termsText } from './terms';

const world = testWorld({ seeded: ['notary'] });
let notary, authority, me, stranger;

beforeAll(async () => {
  notary = world.chain().contracts.notary;
  authority = await builtInActor(world.rpc());
  me = await world.person();
  stranger = await world.person();
});

const newTerms = (changes = {}) => ({
  documentHash: randomBytes(32).toString('hex'),
  value: { units: 1_000_500n, asset: currencyAsset('USD') },
  maturity: Math.floor((Date.now() + 30 * DAY_MS) / 1000),
  discountRate: decimal('0.95'),
  owner: me.address,
  sender: me.address,
  configurationId: 1,
  ...changes,
});

const issue = (claims, { key = localIssuer(), days = 365 } = {}) =>
  issueCredential(key, {
    claims,
    issuedAt: new Date(0),
    expiresAt: new Date(Date.now() + days * DAY_MS),
  });

const claimsFor = (role, terms) =>
  role === 'asset'
    ? assetClaims(terms)
    : { wallet_address: terms.sender, role: 'supplier', kyb_level: 2, tax_id: 'private' };

const goodPair = (terms) => ({
  caller: issue(claimsFor('caller', terms)),
  asset: issue(claimsFor('asset', terms)),
});

async function verdicts(terms, tokens) {
  const wanted = { ...terms, currency: terms.value.asset.denom };
  const { checks, now } = await readOutlook(world.rpc(), notary, wanted);
  const held = tokens.flatMap((token) => (token && tryCredential(token)) || []);
  return Object.fromEntries(checks.map((check) => [check.role, judge(check, held, terms, now)]));
}

const order = (terms, presentations, { limit = 5_000_000n, by = me } = {}) =>
  notarise(notary, by.address, {
    configurationId: terms.configurationId,
    feeLimit: world.coins(limit),
    ...{ terms, presentations },
  });

const reviewOf = (message, by = me) => review(world.rpc(), by.account, { messages: [message] });
const send = async (message) => (await unattendedSender(world.rpc(), me.wallet)).send([message]);

test('the review shows the least that passes, and takes only the fee from the limit', async () => {
  const terms = newTerms();
  const { caller, asset } = await verdicts(terms, Object.values(goodPair(terms)));
  const reviewed = await reviewOf(
    order(terms, { caller: caller.presentation, asset: asset.presentation }),
  );
  expect(reviewed.effects).toEqual([{ kind: 'coin', change: world.coins(-1_700_850n) }]);
  const [{ title, rows, warnings }] = reviewed.descriptions;
  expect(title).toBe('Notarise an invoice for 1,000.50 USD');
  expect(warnings).toEqual([]);
  expect(rows).toContainEqual({ label: 'Notary’s fee', amount: world.coins(1_700_850n) });
  const shown = rows.find(({ label }) => label === 'Made public').text;
  expect(shown).toContain('role: supplier');
  expect(shown).not.toContain('private');
});

describe.each(['caller', 'asset'])('the page and the chain give one reason for the %s', (role) => {
  async function revoked(claims) {
    const token = issue(claims);
    const { verifier } = world.chain().contracts;
    const route = { verifier, app: authority.address, id: role === 'caller' ? 1 : 2 };
    await authority.send([
      setRevoked(route, authority.address, readCredential(token).serial, true),
    ]);
    return token;
  }
  const cases = [
    ['you have no credential', () => undefined],
    ['issuer is not trusted', (claims) => issue(claims, { key: newIssuerKey('someone') })],
    ['signature is not', (claims) => issue(claims, { key: newIssuerKey(localIssuer().issuer) })],
    ['has expired', (claims) => issue(claims, { days: -1 })],
    ['has been revoked', revoked],
    ...(role === 'caller'
      ? [
          ['lacks a claim', ({ wallet_address }) => issue({ wallet_address, role: 'supplier' })],
          ['lacks a claim', (claims) => issue({ ...claims, kyb_level: '2' })],
          ['does not meet', (claims) => issue({ ...claims, kyb_level: 1 })],
          ['another account', (claims) => issue({ ...claims, wallet_address: stranger.address })],
        ]
      : [
          ['lacks a claim', ({ odp_hash }) => issue({ odp_hash })],
          ['other terms', (_, terms) => issue(assetClaims({ ...terms, discountRate: 1n }))],
        ]),
  ];

  test.each(cases)('%s', async (reason, spoil) => {
    const terms = newTerms();
    const tokens = { ...goodPair(terms), [role]: await spoil(claimsFor(role, terms), terms) };
    const { problem } = (await verdicts(terms, Object.values(tokens)))[role];
    expect(problem.cause).toMatch(new RegExp(`^The ${role} check fails: .*${reason}`));
    expect((await reviewOf(order(terms, tokens))).problem.cause).toBe(problem.cause);
  });

  test('an altered disclosure', async () => {
    const terms = newTerms();
    const tokens = goodPair(terms);
    tokens[role] += `${Buffer.from('["salt","extra",1]').toString('base64url')}~`;
    expect(() => readCredential(tokens[role])).toThrow(/altered or forged/);
    expect((await reviewOf(order(terms, tokens))).problem.cause).toBe(
      `The ${role} check fails: a disclosure of the credential was altered or forged.`,
    );
  });
});

test('a changed owner is refused, in the terms or beside them', async () => {
  const terms = newTerms();
  const tokens = goodPair(terms);
  const changed = { ...terms, owner: stranger.address };
  expect((await verdicts(changed, Object.values(tokens))).asset.problem.cause).toMatch(
    /another owner/,
  );
  expect((await reviewOf(order(changed, tokens))).problem.cause).toMatch(/^The asset check fails/);

  const msg = JSON.parse(Buffer.from(order(terms, tokens).value.msg).toString());
  msg.notarise.owner = stranger.address;
  expect((await reviewOf(toNotary(notary, me.address, msg))).problem.cause).toMatch(
    /^The owner is not/,
  );
});

test('copied terms are of no use to another sender, even with a credential of their own', async () => {
  const terms = newTerms();
  const caller = issue(claimsFor('caller', { sender: stranger.address }));
  const copied = order(terms, { ...goodPair(terms), caller }, { by: stranger });
  expect((await reviewOf(copied, stranger)).problem.cause).toMatch(/another sender/);
});

test('a fee above the limit, and a second notarisation at another discount, are refused', async () => {
  const terms = newTerms();
  const short = await reviewOf(order(terms, goodPair(terms), { limit: 1_700_849n }));
  expect(short.problem.cause).toBe('The notary’s fee is above your limit.');

  await send(order(terms, goodPair(terms), { limit: 1_700_850n }));
  const again = { ...terms, discountRate: decimal('0.5') };
  expect((await reviewOf(order(again, goodPair(again)))).problem.cause).toMatch(
    /already notarised/,
  );
});

test('a record that nobody checked says so, and never comes before the authority’s', async () => {
  const unchecked = newTerms({ configurationId: 2 });
  expect((await reviewOf(order(unchecked, {}))).descriptions[0].warnings[0]).toMatch(
    /^Not checked/,
  );
  await send(order(unchecked, {}));
  const checked = { ...unchecked, configurationId: 1 };
  await send(order(checked, goodPair(checked)));
  const { items } = await listAssets(world.rpc(), notary, checked);
  expect(items.map((item) => assuranceOfRecord(item).title)).toEqual([
    'Vouched for',
    'Not checked',
  ]);
});

test('the native queries give the same outlook', async () => {
  const wanted = { ...newTerms(), currency: 'GBP' };
  const { checks, tariff } = await readOutlook(world.rpc(), notary, { ...wanted, isNative: true });
  expect(await readOutlook(world.rpc(), notary, wanted)).toMatchObject({ checks, tariff });
  expect(checks).toHaveLength(2);
});

test('an overdue invoice matures as it is issued', async () => {
  const terms = newTerms({ configurationId: 1, maturity: 1_600_000_000 });
  await send(order(terms, goodPair(terms)));
  const asset_id = assetIdOf(termsText(terms));
  await authority.send(
    ['issuance_requested', 'issued'].map((status) =>
      toNotary(notary, authority.address, { update_status: { asset_id, status } }),
    ),
  );
  const asset = await readAsset(world.rpc(), notary, `did:dchain:notary:${asset_id.toUpperCase()}`);
  expect(asset.supply).toBe(1_000_500n);
  expect(stagesOf(asset).map(({ title, isReached }) => [title, isReached])).toEqual([
    ['Notarised', true],
    ['Issuance requested', true],
    ['Issued', true],
    ['Matured', true],
    ['Redeemed or default', false],
  ]);
});

test('the page’s fee is the contract’s, to the unit', async () => {
  const answer = v.object({ fee: v.object({ amount: v.string() }) });
  const rate = fc.bigInt(1n, 10n ** 21n).map(decimalText);
  await fc.assert(
    fc.asyncProperty(fc.bigInt(1n, 10n ** 20n), rate, async (units, each) => {
      const msg = { set_currency_conversion_rate: { currency: 'XTS', rate: each } };
      await authority.send([toNotary(notary, authority.address, msg)]);
      const value = { units, asset: currencyAsset('XTS') };
      const query = { get_fee: { currency_value: toCurrencyValue(value) } };
      const { fee } = await queryContract(world.rpc(), notary, query, answer);
      const tariff = tariffOf(await readSettings(world.rpc(), notary), 'XTS');
      expect(notaryFee(value, tariff)).toBe(BigInt(fee.amount));
    }),
    { numRuns: 15 },
  );
});
