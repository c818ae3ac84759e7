import { toBech32 } from '@cosmjs/encoding';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exampleChain } from '@/lib/testing/chain';
import { readNewActivity } from './new-activity';
import { profilePath } from './paths';
import { didIdFor, parseSubject } from './subject';

const home = exampleChain();
const far = exampleChain({ chainId: 'far-1', bech32Prefix: 'far' });
const chains = [home, far, { ...far, chainId: 'twin-1' }];
const addressOn = ({ bech32Prefix }, bytes = new Uint8Array(20)) => toBech32(bech32Prefix, bytes);

describe('a DID or an address', () => {
  test('is the same however it was copied', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 20, maxLength: 20 }), (bytes) => {
        const did = didIdFor(addressOn(home, bytes));
        for (const typed of [
          ` ${did}\u200b\n`,
          did.toUpperCase(),
          `https://example.org${profilePath(did)}?chain=x#top`,
          `https://example.org/reputation/${encodeURIComponent(did)}/`,
        ]) {
          expect(parseSubject(typed, chains)).toEqual({ kind: 'did', text: did });
        }
      }),
    );
  });

  test('is looked for on each chain with its prefix', () => {
    expect(parseSubject(addressOn(far), chains).chainIds).toEqual(['far-1', 'twin-1']);
  });

  test.each([
    [' ', /Enter a DID/],
    ['did:key:z6Mk', /start with did:orrery:/],
    ['did:orrery:', /must end in an address/],
    [didIdFor(addressOn(far)), /for another chain/],
    [addressOn(far).slice(0, -1), /a character is wrong or missing/],
    ['hello', /neither a DID nor an address/],
    ['x'.repeat(501), /too long/],
  ])('is refused, with the cause (%#)', (typed, reason) => {
    expect(parseSubject(typed, chains).reason).toMatch(reason);
  });
});

describe('a new activity', () => {
  const asset = { denom: 'uorr', symbol: 'ORR', decimals: 6 };
  const good = { name: ' Whale ', description: '', points: '1,000', amount: '1,5', pool: ' 2' };
  const read = (kind, changes = {}) =>
    readNewActivity(
      'm',
      { ...good, contract: addressOn(far), ...changes },
      { kind, asset, chain: far },
    );

  test('is read as it is typed', () => {
    expect(read('coins').msg).toEqual({
      settings: { manager: 'm', name: 'Whale', description: '', score: '1000' },
      criterion: { coins: { minimum: { denom: 'uorr', amount: '1500000' } } },
    });
    expect(read('liquidity').msg.criterion.remote).toEqual({
      chain_id: 'far-1',
      holding: { liquidity: { pools: addressOn(far), lp_denom: 'lp/2' } },
    });
    expect(read('nft', { name: '🪐'.repeat(64), pool: '' }).mistakes).toEqual({});
  });

  test.each([
    ['coins', 'name', 'x'.repeat(65)],
    ['coins', 'description', 'x'.repeat(281)],
    ['coins', 'points', '1,5'],
    ['coins', 'points', '1000001'],
    ['coins', 'amount', '0'],
    ['coins', 'amount', '1,000'],
    ['nft', 'contract', addressOn(home)],
    ['liquidity', 'pool', 'first'],
  ])('for %s has a mistake in its %s', (kind, field, value) => {
    const { msg, mistakes } = read(kind, { [field]: value });
    expect([msg, Object.keys(mistakes)]).toEqual([undefined, [field]]);
  });
});
