import { expect, test } from 'vitest';
import { escrowAddress } from '@/localnet/modules/transfer/custody';
import { moduleAddress } from '@/localnet/sdk/address';
import { attributesOf, transferMessage, type TransferFields } from '@/localnet/testing/interchain';
import { amino, direct, stranger } from '../actors';
import * as ask from '../ibc-queries';
import type { LinkedNetworks } from '../linked';
import { allBalances } from '../queries';
import type { Outcome } from '../subject';
import { acknowledged, alike, justNow, packetOf, TRANSFER, VOUCHER } from './ibc-packets';

const dollars = (changes: Partial<TransferFields> = {}, from = direct) =>
  transferMessage(from.address, {
    amount: 70n,
    denom: 'uusd',
    receiver: amino.address,
    ...changes,
  });

export function transferTests({ home, halley, whilePaused }: LinkedNetworks) {
  test.each([
    ['direct', direct],
    ['amino', amino],
  ])('signed in %s mode is delivered', async (_, from) => {
    const timeoutHeight = { revisionNumber: 1n, revisionHeight: 999_999n };
    const sent = await home.submit(from, [dollars({ memo: '<a&b> 🪐', timeoutHeight }, from)]);
    expect(await acknowledged(sent, [home, halley])).toEqual({ result: 'AQ==' });
  });

  test('comes home', async () => {
    const sent = await halley.submit(amino, [dollars({ denom: VOUCHER, amount: 30n }, amino)]);
    expect(await acknowledged(sent, [halley, home])).toEqual({ result: 'AQ==' });
  });

  test.each([
    [moduleAddress('wasm', 'distribution'), 2],
    ['nobody', 5],
  ])('to %s is rejected', async (receiver, code) => {
    const sent = await home.submit(direct, [dollars({ receiver })]);
    const { error } = await acknowledged(sent, [home, halley]);
    expect(error).toContain(`ABCI code: ${code}:`);
  });

  test.each([
    ['uusd', home],
    [VOUCHER, halley],
  ])('of %s times out', async (denom, chain) => {
    const sent = await chain.submit(amino, [
      dollars({ denom, amount: 5n, timeoutTimestamp: justNow() }, amino),
    ]);
    expect(
      attributesOf(await chain.relayed('timeout_packet', packetOf(sent)), 'transfer'),
    ).toMatchObject({ amount: `5${denom}` });
  });

  test.each([
    ['failed channel/13', { timeoutTimestamp: 0n }],
    ['failed clientv2/35', { sourceChannel: 'channel-9' }],
    ['failed transfer/6', { denom: VOUCHER }],
    ['failed sdk/5', { amount: 10n ** 20n }],
    ['failed ibccallbacks/8', { memo: '{"src_callback":{}}' }],
    ['failed wasm/5', { memo: JSON.stringify({ src_callback: { address: stranger(1) } }) }],
    ['refused ibc/6', { amount: 0n }],
    ['refused ibc/5', { receiver: ' ' }],
    ['refused host/2', { sourceChannel: 'short' }],
  ])('is %s with %o', async (status, changes) => {
    expect(await home.submit(direct, [dollars(changes)])).toMatchObject({ status });
  });

  test('that is already late fails', async () => {
    const differences = [alike(/(?<=current timestamp: )\d+/)];
    const outcome = await home.submit(direct, [dollars({ timeoutTimestamp: 1n })], { differences });
    expect(outcome.status).toBe('failed channel/40');
  });

  test('shows as waiting while the relayer is paused', async () => {
    let sent: Outcome | undefined;
    await whilePaused(async () => {
      sent = await home.submit(direct, [dollars()]);
      const sequence = BigInt(packetOf(sent).packet_sequence);
      expect(
        await home.agree(ask.channel('PacketCommitment', { ...TRANSFER, sequence })),
      ).toMatchObject({ status: 'ok' });
      expect((await home.agree(ask.channel('PacketCommitments', TRANSFER))).answer).toMatchObject({
        commitments: [{ sequence }],
      });
      const unreceived = ask.channel('UnreceivedPackets', {
        ...TRANSFER,
        packetCommitmentSequences: [1n, sequence],
      });
      expect((await halley.agree(unreceived)).answer).toEqual({ sequences: [sequence] });
    });
    expect(sent && (await acknowledged(sent, [home, halley]))).toEqual({ result: 'AQ==' });
  });

  test('leaves the same balances', async () => {
    for (const address of [direct.address, amino.address, escrowAddress('wasm', TRANSFER)]) {
      expect((await home.agree(allBalances({ address }))).status).toBe('ok');
    }
    expect((await halley.agree(allBalances(amino))).answer?.balances).toContainEqual({
      denom: VOUCHER,
      amount: '180',
    });
  });
}
