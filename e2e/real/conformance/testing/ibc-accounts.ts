import { expect, test } from 'vitest';
import { acknowledgementIn, attributesOf } from '@/localnet/testing/interchain';
import { direct, stranger } from '../actors';
import type { LinkedNetworks } from '../linked';
import { execute, json, released, send } from '../messages';
import { smart } from '../queries';
import { sign } from '../sign';
import { alike, packetOf } from './ibc-packets';

export function accountTests({ home, halley }: LinkedNetworks) {
  /** Its address depends on a block's hash on wasmd, and packets spell it out byte by byte. */
  const ADDRESS = alike(/wasm1\w{58}(?=")/g);
  const DATA = alike(/^7b2274797065\w+/);
  let controller: string;

  async function pay(amount: string) {
    const payment = {
      bank: { send: { to_address: stranger(2), amount: [{ denom: 'uhal', amount }] } },
    };
    const order = execute(direct, controller, { send_cosmos_msgs: { messages: [payment] } });
    const differences = [DATA, alike(/^\d{19}$/)];
    const sent = await home.submit(direct, [order], { differences });
    await home.relayed('acknowledge_packet', packetOf(sent), differences[1]);
    return { packet: packetOf(sent), differences };
  }

  test('is opened', async () => {
    const options = { connection_id: 'connection-0', counterparty_connection_id: 'connection-0' };
    const codeId = await home.upload(direct, released('ica_controller'));
    controller = await home.instantiate(direct, codeId, {
      msg: json({ channel_open_init_options: options }),
    });
    await halley.relayed('channel_open_try', { port_id: 'icahost' }, ADDRESS);
    const events = await halley.relayed('channel_open_confirm', { port_id: 'icahost' });
    expect(attributesOf(events, 'channel_open_confirm').counterparty_port_id).toBe(
      `wasm.${controller}`,
    );
  });

  test('rejects a payment that it cannot afford', async () => {
    const { packet, differences } = await pay('5');
    const events = await halley.relayed('write_acknowledgement', packet, ...differences);
    expect(acknowledgementIn(events)).toContain('ABCI code: 5:');
  });

  test('pays once it is funded', async () => {
    for (const side of ['wasmd', 'local'] as const) {
      const { answer } = await smart(controller, { get_contract_state: {} })(home[side]);
      const funding = send(direct, JSON.parse(answer).ica_info.ica_address, [
        { denom: 'uhal', amount: '9' },
      ]);
      await halley[side].broadcast(await sign(halley[side], direct, [funding], halley.signing));
    }
    const { packet, differences } = await pay('5');
    const events = await halley.relayed(
      'write_acknowledgement',
      packet,
      ...differences,
      alike(/^wasm1\w{58}$/),
    );
    expect(JSON.parse(acknowledgementIn(events))).toHaveProperty('result');
  });
}
