import { expect, test } from 'vitest';
import { amino, direct, stranger } from './actors';
import { expectAlike, figureAfter } from './compare';
import { send, usd } from './messages';
import { feeFor, sign } from './sign';
import { startTwins } from './start';

const DIFFERS = 'the local network differs from wasmd';
const twins = await startTwins();

test('one base unit moved on one chain shows in balances, errors and signatures', async () => {
  await twins.agreeOnBalances();
  const tx = await sign(twins.local, direct, [send(direct, amino.address, usd(1n))], {
    fee: feeFor(200_000),
  });
  expect(await twins.local.broadcast(tx)).toMatchObject({ status: 'ok' });

  await expect(twins.agreeOnBalances()).rejects.toThrow(DIFFERS);
  const overspend = twins.submit(amino, [send(amino, stranger(1), usd(10n ** 15n))]);
  await expect(overspend).rejects.toThrow(DIFFERS);
  await expect(twins.submit(direct, [send(direct, stranger(1), usd(1n))])).rejects.toThrow(DIFFERS);
});

test.each([
  ['a code', { code: 5 }, { code: 4 }],
  ['the order of events', [{ type: 'a' }, { type: 'b' }], [{ type: 'b' }, { type: 'a' }]],
  ['a missing field', { log: '', data: null }, { log: '' }],
  ['one byte', Uint8Array.of(1, 2), Uint8Array.of(1, 3)],
  ['an amount past 2^53', 2n ** 64n, 2n ** 64n + 1n],
])('notices %s', (_, wasmd, local) => {
  expect(() => expectAlike({ wasmd, local })).toThrow(DIFFERS);
});

test('a known difference excuses its own words only, and only while it lasts', () => {
  const gas = [figureAfter('gas: ')];
  expectAlike({ wasmd: 'gas: 1, fee: 5', local: 'gas: 2, fee: 5' }, gas);
  expect(() => expectAlike({ wasmd: 'gas: 1, fee: 5', local: 'gas: 2, fee: 6' }, gas)).toThrow(
    DIFFERS,
  );
  expect(() => expectAlike({ wasmd: 'fee: 5', local: 'fee: 5' }, gas)).toThrow('is gone');
});
