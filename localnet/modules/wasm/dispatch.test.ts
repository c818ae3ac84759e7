import { coins } from '@cosmjs/stargate';
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx';
import { MsgExecuteContractResponse } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startTestnet, type Testnet } from '../../testing';
import {
  balance,
  connect,
  deploy,
  executeMessage,
  FEE,
  submit,
  type Actor,
} from '../../testing/client';
import {
  bankSend,
  base64,
  callProbe,
  dispatch,
  encodeJson,
  fail,
  script,
  set,
  setData,
} from '../../testing/probe';

let testnet: Testnet;
let mercury: Actor;
let outer: string;
let inner: string;

beforeAll(async () => {
  testnet = await startTestnet();
  mercury = await connect(testnet.url);
});
afterAll(() => testnet.close());

const run = (...steps: object[]) =>
  submit(mercury, [executeMessage(mercury, outer, script(...steps))]);
const query = (contract: string, message: object) =>
  mercury.client.queryContractSmart(contract, message);
const replies = () => query(outer, { replies: {} });
const dataOf = (response: Uint8Array) =>
  Buffer.from(MsgExecuteContractResponse.decode(response).data).toString();

describe.each(['probe', 'probe_v1'] as const)('%s', (fixture) => {
  let codeId: number;
  beforeAll(async () => {
    ({ codeId } = await deploy(mercury, fixture));
  });
  beforeEach(async () => {
    const create = async () => {
      const options = { funds: coins(10, 'uusd') };
      return (await mercury.client.instantiate(mercury.address, codeId, {}, 'probe', FEE, options))
        .contractAddress;
    };
    [outer, inner] = [await create(), await create()];
  });

  test('a reply gets the events and data of its sub-message, and sets the data', async () => {
    const called = callProbe(inner, setData('inner'), { attribute: { key: 'k', value: 'v' } });
    const result = await run(
      setData('own'),
      dispatch(called, { id: 7, replyOn: 'success', onReply: [setData('reply')] }),
    );
    expect(dataOf(result.msgResponses[0].value)).toBe('reply');
    expect(result.events.slice(-4).map(({ type }) => type)).toEqual([
      'execute',
      'execute',
      'wasm',
      'reply',
    ]);

    const [reply] = await replies();
    expect(reply).toMatchObject({
      id: 7,
      result: { ok: { events: [{ type: 'execute' }, { type: 'wasm' }] } },
    });
    expect(dataOf(Buffer.from(reply.result.ok.data, 'base64'))).toBe('inner');
  });

  test('a handled failure undoes only the sub-message', async () => {
    const doomed = callProbe(
      inner,
      set('k', 'inner'),
      dispatch(bankSend(outer, '1')),
      dispatch(bankSend(outer, '99')),
    );
    const result = await run(set('k', 'outer'), dispatch(doomed, { replyOn: 'error' }));
    expect(result.events.filter(({ type }) => type === 'execute')).toHaveLength(1);
    expect(await query(outer, { get: { key: 'k' } })).toBe('outer');
    expect(await query(inner, { get: { key: 'k' } })).toBeNull();
    expect(await balance(mercury, inner)).toBe(10n);
    expect(await replies()).toMatchObject([{ result: { error: 'codespace: sdk, code: 5' } }]);
  });

  test('a failure that is not handled, or a failing reply, undoes everything', async () => {
    const unhandled = await run(
      set('k', 'v'),
      dispatch(callProbe(inner, fail('no')), { replyOn: 'success' }),
    );
    expect(unhandled.rawLog).toMatch(/no: execute wasm contract failed$/);
    const replied = await run(
      set('k', 'v'),
      dispatch(bankSend(inner, '1'), { replyOn: 'always', onReply: [fail('late')] }),
    );
    expect(replied.rawLog).toMatch(/reply: .*late/);
    expect(await query(outer, { range: {} })).toEqual([]);
    expect(await balance(mercury, outer)).toBe(10n);
  });

  test('running out of a sub-message’s own gas limit can be handled', async () => {
    await run(dispatch(callProbe(inner, { loop: {} }), { replyOn: 'error', gasLimit: 100_000 }));
    expect(await replies()).toMatchObject([{ result: { error: 'codespace: sdk, code: 11' } }]);
  });

  test('an event cannot claim to come from another contract', async () => {
    expect((await run({ attribute: { key: '_contract_address', value: inner } })).code).toBe(21);
  });

  test('queries reach the bank and other contracts, ten deep at most', async () => {
    const ask = (request: object) => query(outer, { chain: { request: encodeJson(request) } });
    expect(await ask({ bank: { balance: { address: inner, denom: 'uusd' } } })).toEqual({
      ok: { ok: encodeJson({ amount: { denom: 'uusd', amount: '10' } }) },
    });
    expect(await ask({ wasm: { contract_info: { contract_addr: mercury.address } } })).toEqual({
      error: { no_such_contract: { addr: mercury.address } },
    });
    expect(await query(outer, { recurse: { depth: 9 } })).toBe(9);
    await expect(query(outer, { recurse: { depth: 10 } })).rejects.toThrow(
      'codespace: wasm, code: 27',
    );
  });
});

describe('CosmWasm 2', () => {
  beforeEach(async () => {
    outer = (await deploy(mercury, 'probe')).contract;
  });

  test('a reply has its payload, its responses and all 64 bits of its id', async () => {
    const id = 2n ** 64n - 1n;
    const message = executeMessage(
      mercury,
      outer,
      script(dispatch(callProbe(outer), { id: 5, replyOn: 'always', payload: base64('hi') })),
    );
    message.value.msg = Buffer.from(message.value.msg.toString().replace('"id":5', `"id":${id}`));
    await submit(mercury, [message]);

    const msg_responses = [{ type_url: MsgExecuteContractResponse.typeUrl, value: '' }];
    expect(await replies()).toMatchObject([
      { payload: base64('hi'), result: { ok: { msg_responses } } },
    ]);
    const stored = await mercury.client.queryContractRaw(outer, Buffer.from('~replies'));
    expect(Buffer.from(stored ?? []).toString()).toContain(`"id":${id}`);
  });

  test('a contract cannot send a message in another’s name', async () => {
    const theft = { fromAddress: mercury.address, toAddress: outer, amount: coins(1, 'uusd') };
    const any = { type_url: MsgSend.typeUrl, value: base64(MsgSend.encode(theft).finish()) };
    expect((await run(dispatch({ any }))).rawLog).toMatch(/contract doesn't have permission/);
  });
});
