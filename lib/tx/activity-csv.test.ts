import { expect, test } from 'vitest';
import { activityCsv } from './activity-csv';

const ORR = { denom: 'uorr', symbol: 'ORR', decimals: 6 };
const ETH = { denom: 'aeth', symbol: 'ETH', decimals: 18 };

function rowsOf(state) {
  const record = {
    hash: 'AB',
    chainId: 'orrery-1',
    sender: 'me',
    signedAt: 86_400_500,
    descriptions: [{ title: '=Swap' }],
    memo: '007',
    fee: [{ units: 2_500n, asset: ORR }],
    state,
  };
  const start = `1970-01-02 00:00:00,"orrery-1","me","'=Swap",`;
  return activityCsv([record])
    .split('\r\n')
    .slice(1, -1)
    .map((row) => row.replace(start, ''));
}

test('gives each change a row with every digit, and the fee once', () => {
  const effects = [
    { kind: 'coin', change: { units: -1_000_000_000_000_000_001n, asset: ETH } },
    { kind: 'nft', contract: 'worlds', tokenId: '7', arrives: true },
  ];
  expect(
    rowsOf({ status: 'confirmed', height: 9n, effects, packets: [{ outcome: 'refunded' }] }),
  ).toEqual([
    `"confirmed","refunded",-1.000000000000000001,"ETH","aeth",0.0025,"ORR","'007",,9,"AB"`,
    `"confirmed","refunded",1,"NFT 7","worlds",,,"'007",,9,"AB"`,
  ]);
});

test('counts a fee only where it was paid', () => {
  const failed = { status: 'failed', problem: { cause: 'No.' } };
  expect(rowsOf({ ...failed, height: 9n })).toEqual([
    `"failed",,,,,0.0025,"ORR","'007","No.",9,"AB"`,
  ]);
  expect(rowsOf(failed)).toEqual([`"failed",,,,,,,"'007","No.",,"AB"`]);
  expect(rowsOf({ status: 'expired' })).toEqual([`"expired",,,,,,,"'007",,,"AB"`]);
});
