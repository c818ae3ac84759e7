import { expect, test } from 'vitest';
import { decodeEvents } from '@/lib/chain/events';
import { exampleChain } from '@/lib/testing/chain';
import { coinEffects } from './coin-effects';

const chain = exampleChain();

const event = (type, attributes) => ({
  type,
  attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })),
});

const changes = (events) =>
  coinEffects('me', events, chain).map(({ change }) => [change.asset.denom, change.units]);

test('nets what one address gains and loses, apart from the fee', () => {
  expect(
    changes([
      event('coin_spent', { spender: 'me', amount: '30uex' }),
      event('tx', { fee: '30uex', fee_payer: 'me' }),
      event('tx', { acc_seq: 'me/0' }),
      event('coin_spent', { spender: 'me', amount: '5ibc/A1,100uex' }),
      event('coin_received', { receiver: 'you', amount: '5ibc/A1,100uex' }),
      event('coin_received', { receiver: 'me', amount: '5ibc/A1,1000000000000000000000aeth' }),
    ]),
  ).toEqual([
    ['uex', -100n],
    ['aeth', 10n ** 21n],
  ]);
});

test('a contract’s imitation of a bank event counts for nothing', () => {
  const claim = { _contract_address: 'it', receiver: 'me', amount: '9uex' };
  expect(changes([event('wasm-coin_received', claim), event('wasm', claim)])).toEqual([]);
});

test('the network file can override the detected encoding of events', () => {
  const events = [event('x', { ZmVl: 'MQ==' })];
  expect(decodeEvents(events, chain)).toEqual([event('x', { fee: '1' })]);
  expect(decodeEvents(events, exampleChain({ eventEncoding: 'text' }))).toEqual(events);
});
