import { Order } from 'cosmjs-types/ibc/core/channel/v1/channel';
import { expect, test } from 'vitest';
import { openChannelMessage } from '@/localnet/testing/channels';
import { attributesOf, FAR_FUTURE } from '@/localnet/testing/interchain';
import { base64, encodeJson } from '@/localnet/testing/probe';
import { direct } from '../actors';
import type { LinkedNetworks } from '../linked';
import { execute, fixture, usd } from '../messages';
import { contractInfo, smart } from '../queries';
import type { Subject } from '../subject';
import { acknowledged, alike, justNow, packetOf } from './ibc-packets';

export function contractTests({ home, halley }: LinkedNetworks) {
  const CHANNEL = { channel_id: 'channel-1' };
  let probe: string;
  const sendPacket = (data: string, timestamp = FAR_FUTURE) =>
    home.submit(direct, [
      execute(direct, probe, {
        send: { ...CHANNEL, data, timeout: { timestamp: `${timestamp}` } },
      }),
    ]);

  test('gets a port, and an ordered channel', async () => {
    for (const chain of [home, halley])
      probe = await chain.instantiate(direct, await chain.upload(direct, fixture('ibc_probe')));
    const port = `wasm.${probe}`;
    const portOn = async (subject: Subject) =>
      (await contractInfo({ address: probe })(subject)).answer?.contractInfo.ibcPortId;
    expect(await home.agree(portOn)).toBe(port);

    await home.submit(direct, [
      openChannelMessage(direct.address, port, port, Order.ORDER_ORDERED),
    ]);
    await halley.relayed('channel_open_try', CHANNEL);
    await home.relayed('channel_open_ack', CHANNEL);
    await halley.relayed('channel_open_confirm', CHANNEL);
  });

  test.each([
    ['hello', { result: base64('hello') }],
    ['reject', { error: 'the packet asked for a rejection' }],
    ['fail', { error: 'Generic error: the packet asked for a failure' }],
  ])('answers the packet "%s"', async (data, answer) => {
    expect(await acknowledged(await sendPacket(data), [home, halley])).toEqual(answer);
  });

  test('hears how its transfer ended', async () => {
    const memo = JSON.stringify({ src_callback: { address: probe, gas_limit: '400000' } });
    const transfer = {
      channel_id: 'channel-0',
      to_address: 'nobody',
      amount: usd(5n)[0],
      timeout: { timestamp: `${FAR_FUTURE}` },
      memo,
    };
    const sent = await home.submit(direct, [
      execute(direct, probe, { dispatch: { messages: [{ ibc: { transfer } }] } }, usd(5n)),
    ]);
    const events = await home.relayed('acknowledge_packet', packetOf(sent), alike(/^\d{6}$/));
    expect(attributesOf(events, 'ibc_src_callback').callback_result).toBe('success');
  });

  test('loses its channel to a timeout', async () => {
    await home.relayed('timeout_packet', packetOf(await sendPacket('late', justNow())));
    await halley.relayed('channel_close_confirm', CHANNEL);
    expect((await sendPacket('closed')).status).toBe('failed channel/5');
  });

  test('closes an unordered channel', async () => {
    const [port, second] = [`wasm.${probe}`, { channel_id: 'channel-2' }];
    await home.submit(direct, [openChannelMessage(direct.address, port, port)]);
    await halley.relayed('channel_open_confirm', second);
    expect((await home.submit(direct, [execute(direct, probe, { close: second })])).status).toBe(
      'ok',
    );
    await halley.relayed('channel_close_confirm', second);
  });

  test('asks about ports and channels', async () => {
    const asker = await home.instantiate(direct, await home.upload(direct, fixture('probe')));
    const questions = [
      { port_id: {} },
      { channel: { port_id: 'transfer', channel_id: 'channel-0' } },
      { channel: { port_id: `wasm.${probe}`, ...CHANNEL } },
      { list_channels: { port_id: 'transfer' } },
      { list_channels: {} },
    ];
    for (const ibc of questions) {
      const { answer } = await home.agree(
        smart(asker, { chain: { request: encodeJson({ ibc }) } }),
      );
      expect(JSON.parse(answer)).toHaveProperty('ok.ok');
    }
  });

  test.each([
    ['sender', home],
    ['receiver', halley],
  ])('was told the same as the %s', async (_, chain) => {
    const calls = async (subject: Subject) => (await smart(probe, { calls: {} })(subject)).answer;
    expect(await chain.agree(calls, alike(/(?<="relayer":")\w+/g))).toContain('ibc_packet');
  });
}
