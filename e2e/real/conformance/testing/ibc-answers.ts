import { expect, test } from 'vitest';
import { voucher } from '@/localnet/testing/interchain';
import { direct } from '../actors';
import * as ask from '../ibc-queries';
import type { LinkedNetworks } from '../linked';
import { usd } from '../messages';
import type { Subject } from '../subject';
import { TRANSFER, VOUCHER } from './ibc-packets';

export function queryTests({ home, halley }: LinkedNetworks) {
  const first = { ...TRANSFER, sequence: 1n };
  const absent = { portId: 'transfer', channelId: 'channel-9', sequence: 1n };
  const OF_A_CHANNEL = [
    'Channel',
    'ChannelClientState',
    'PacketCommitments',
    'PacketAcknowledgement',
    'PacketAcknowledgements',
    'PacketReceipt',
    'UnreceivedPackets',
    'UnreceivedAcks',
    'NextSequenceReceive',
    'NextSequenceSend',
  ];

  test.each(OF_A_CHANNEL)('for %s is answered, or not found', async (name) => {
    expect(await halley.agree(ask.channel(name, first))).toMatchObject({ status: 'ok' });
    expect(await halley.agree(ask.channel(name, absent))).toMatchObject({
      status: 'failed sdk/22',
    });
  });

  test.each([
    ['channel', 'Channels', {}, 'ok'],
    ['channel', 'ConnectionChannels', { connection: 'connection-0' }, 'ok'],
    ['channel', 'Channel', { ...TRANSFER, channelId: 'a/b' }, 'failed sdk/18'],
    ['channel', 'PacketCommitment', { ...TRANSFER, sequence: 99n }, 'failed sdk/22'],
    ['channel', 'PacketAcknowledgement', { ...TRANSFER, sequence: 99n }, 'failed sdk/22'],
    [
      'channel',
      'PacketAcknowledgements',
      { ...TRANSFER, packetCommitmentSequences: [2n, 99n] },
      'ok',
    ],
    ['channel', 'PacketReceipt', { ...TRANSFER, sequence: 0n }, 'failed sdk/18'],
    ['connection', 'Connection', { connectionId: 'connection-0' }, 'ok'],
    ['connection', 'Connection', { connectionId: 'connection-9' }, 'failed sdk/22'],
    ['client', 'ClientStates', {}, 'ok'],
    ['client', 'ClientState', { clientId: '07-tendermint-0' }, 'ok'],
    ['client', 'ClientState', { clientId: '07-tendermint-9' }, 'failed sdk/22'],
    ['client', 'ClientStatus', { clientId: '07-tendermint-0' }, 'ok'],
    ['client', 'ClientStatus', { clientId: '07-tendermint-9' }, 'ok'],
    ['transfer', 'Denoms', {}, 'ok'],
    ['transfer', 'Denom', { hash: VOUCHER }, 'ok'],
    ['transfer', 'Denom', { hash: voucher('none') }, 'failed sdk/22'],
    ['transfer', 'DenomHash', { trace: 'transfer/channel-0/uusd' }, 'ok'],
    ['transfer', 'DenomHash', { trace: 'transfer/channel-9/uusd' }, 'failed sdk/22'],
    ['transfer', 'EscrowAddress', TRANSFER, 'ok'],
    ['transfer', 'EscrowAddress', absent, 'failed sdk/22'],
    ['staking', 'DelegatorDelegations', { delegatorAddr: direct.address }, 'ok'],
    ['staking', 'DelegatorUnbondingDelegations', { delegatorAddr: direct.address }, 'ok'],
  ] as const)('of %s for %s with %o is %s', async (service, name, fields, status) => {
    expect(await halley.agree(ask[service](name, fields))).toMatchObject({ status });
  });

  test('counts what is in escrow', async () => {
    const { answer } = await home.agree(ask.transfer('TotalEscrowForDenom', { denom: 'uusd' }));
    expect(answer).toEqual({ amount: usd(180n)[0] });
  });

  test('lists connections, among which only wasmd has one to itself', async () => {
    const idsOn = async (subject: Subject) =>
      (await ask.connection('Connections')(subject)).answer.connections.map(
        ({ id }: { id: string }) => id,
      );
    expect(await idsOn(home.wasmd)).toEqual(['connection-0', 'connection-localhost']);
    expect(await idsOn(home.local)).toEqual(['connection-0']);
  });
}
