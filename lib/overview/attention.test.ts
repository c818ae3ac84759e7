import { toBech32 } from '@cosmjs/encoding';
import { expect, test } from 'vitest';
import { locateAddress, sameKeyOn } from './addresses';
import { gatherClaims, MOST_CLAIM_MESSAGES, mostUrgentFirst } from './attention';
import { firstPages, MOST_PAGES } from './gather';

test('orders by urgency, and then by rank', () => {
  const alerts = [
    { id: 'rewards', urgency: 'rewards' },
    { id: 'later', urgency: 'deadline', rank: 20 },
    { id: 'safer', urgency: 'near-liquidation', rank: 10n ** 18n + 2n },
    { id: 'sooner', urgency: 'deadline', rank: 10 },
    { id: 'riskier', urgency: 'near-liquidation', rank: 10n ** 18n + 1n },
  ];
  expect(mostUrgentFirst(alerts).map(({ id }) => id)).toEqual([
    'riskier',
    'safer',
    'sooner',
    'later',
    'rewards',
  ]);
});

test('never splits a claim, and counts those that do not fit', () => {
  const claimOf = (length, name) => ({ claim: Array(length).fill(name) });
  const gathered = gatherClaims([
    claimOf(1, 'a'),
    {},
    claimOf(MOST_CLAIM_MESSAGES, 'b'),
    claimOf(2, 'c'),
  ]);
  expect(gathered).toEqual({ messages: ['a', 'c', 'c'], taken: 2, leftOver: 1 });
});

test('says when it stopped before the end of a list', async () => {
  const upTo = (last) =>
    firstPages(async (page = 1) => ({ items: [page], next: page < last ? page + 1 : undefined }));
  expect(await upTo(2)).toEqual({ items: [1, 2], isPartial: false });
  expect(await upTo(MOST_PAGES)).toMatchObject({ isPartial: false });
  expect(await upTo(Infinity)).toMatchObject({ items: { length: MOST_PAGES }, isPartial: true });
});

const chain = (bech32Prefix, coinType = 118) => ({ chainId: bech32Prefix, bech32Prefix, coinType });
const address = (prefix, length = 20) => toBech32(prefix, new Uint8Array(length).fill(7));

test('carries an address to another chain only where the key would be the same', () => {
  expect(sameKeyOn(chain('far'), address('home'), chain('home'))).toBe(address('far'));
  expect(sameKeyOn(chain('far', 330), address('home'), chain('home'))).toBeUndefined();
  expect(sameKeyOn(chain('far'), address('home', 32), chain('home'))).toBeUndefined();
});

test('finds the chain that an address is for, or names the mistake', () => {
  const rpcs = [{ chain: chain('home') }, { chain: chain('far') }];
  const locate = (text) => locateAddress(text, { rpc: rpcs[0], rpcs });
  expect(locate(` ${address('far').toUpperCase()}\n`)).toMatchObject({
    address: address('far'),
    rpc: rpcs[1],
  });
  expect(locate(address('far').slice(0, -1)).reason).toMatch(/has a mistake/);
  expect(locate(address('osmo')).reason).toMatch(/for another chain \(osmo\)/);
});
