import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { toBase64 } from '@/localnet/sdk/bytes';
import { amino, direct, stranger } from './actors';
import { figureAfter } from './compare';
import { send, usd } from './messages';
import { simulate } from './queries';
import { feeFor, sign } from './sign';
import { conformingTwins } from './start';
import { resultSchema } from './subject';

const twins = await conformingTwins();
const paying = (amount: string, denom = 'uorr') => ({
  fee: { gas: '200000', amount: [{ denom, amount }] },
});
const FIRST_GAS = { wasmd: /ReadFlat/, local: /txSize/ };

describe.each(Object.entries({ direct, amino }))('signed in %s mode', (_, from) => {
  const payment = [send(from, stranger(1), usd(1n))];

  test.each([
    [
      'a memo that JSON escapes, and a timeout',
      'ok',
      { memo: '<>& 日本 🎉', timeoutHeight: 10n ** 6n },
    ],
    ['the least fee', 'ok', paying('5000')],
    ['a fee one short', 'refused sdk/13', paying('4999')],
    ['a fee in another asset', 'refused sdk/13', paying('5000', 'uusd')],
    ['no fee', 'refused sdk/13', { fee: { gas: '200000', amount: [] } }],
    ['a fee above the balance', 'refused sdk/5', paying('9999999999999999')],
    ['a later sequence', 'refused sdk/32', { sequence: 99 }],
    ['another chain id', 'refused sdk/4', { chainId: 'other-1' }],
    ['another account number', 'refused sdk/4', { accountNumber: 99n }],
    ['a long memo', 'refused sdk/12', { memo: 'x'.repeat(257) }],
    [
      'a past timeout',
      'refused sdk/30',
      { timeoutHeight: 1n, differences: [figureAfter('block height: ')] },
    ],
    [
      'too little gas to be checked',
      'refused sdk/11',
      { fee: feeFor(100), differences: [FIRST_GAS, figureAfter('gasUsed: ')] },
    ],
  ])('%s: %s', async (_, status, options) => {
    expect(await twins.submit(from, payment, options)).toMatchObject({ status });
  });

  test("another account's message", async () => {
    const theft = send(from === direct ? amino : direct, from.address, usd(1n));
    expect(await twins.submit(from, [theft])).toMatchObject({ status: 'refused sdk/8' });
  });
});

const payment = [send(direct, stranger(2), usd(1n))];

test('no messages', async () => {
  expect(await twins.submit(direct, [])).toMatchObject({ status: 'refused sdk/18' });
});

test('bytes that are no transaction', async () => {
  const words = {
    wasmd: /^expected 2 wire type, got 0: tx parse error/,
    local: /^invalid wire type 4 at offset 3/,
  };
  const outcome = await twins.agree((subject) => subject.broadcast(Buffer.from('hello')), words);
  expect(outcome.status).toBe('refused sdk/2');
});

test('the same transaction twice', async () => {
  const reply = await twins.agree(async (subject) => {
    const tx = await sign(subject, direct, payment);
    await subject.broadcast(tx);
    return subject.call('broadcast_tx_sync', { tx: toBase64(tx) });
  });
  expect(reply.error).toMatchObject({ data: 'tx already exists in cache' });
});

test('finds a transaction by its hash and by an event', async () => {
  const { hash } = await twins.submit(direct, [send(direct, stranger(3), usd(1n))]);
  // wasmd has indexed a block by the time that it announces the next.
  await twins.submit(direct, payment);
  const stored = v.object({ hash: v.string(), tx: v.string(), tx_result: resultSchema });
  const found = v.object({ txs: v.array(stored), total_count: v.string() });
  const { byHash, byEvent } = await twins.agree(async (subject) => ({
    byHash: await subject.result(stored, 'tx', { hash: toBase64(Buffer.from(hash, 'hex')) }),
    byEvent: await subject.result(found, 'tx_search', {
      query: `transfer.recipient='${stranger(3)}'`,
    }),
  }));
  expect(byEvent.txs).toEqual([byHash]);
});

const GAS_USED = figureAfter("gas used: '");

test.each([
  ['a send', 'ok', payment, {}, []],
  ['a send with no fee yet', 'ok', payment, { fee: { gas: '0', amount: [] } }, []],
  ['overspending', 'failed sdk/6', [send(direct, stranger(2), usd(10n ** 15n))], {}, [GAS_USED]],
  ['a later sequence', 'failed sdk/6', payment, { sequence: 99 }, [GAS_USED]],
])('simulates %s: %s', async (_, status, messages, options, differences) => {
  const outcome = await twins.agree(
    async (subject) => {
      const signed = TxRaw.decode(await sign(subject, direct, messages, options));
      const txBytes = TxRaw.encode({ ...signed, signatures: [new Uint8Array()] }).finish();
      const { answer, ...verdict } = await simulate({ txBytes })(subject);
      return { ...verdict, result: answer?.result };
    },
    ...differences,
  );
  expect(outcome).toMatchObject({ status });
});
