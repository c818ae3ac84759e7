import { calculateFee } from '@cosmjs/stargate';
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { moduleAddress } from '../sdk/address';
import { startTestnet, type Testnet } from '../testing';
import {
  balance,
  connect,
  FEE,
  GAS_PRICE,
  sendMessage,
  sign,
  submit,
  type Actor,
  type SignOptions,
} from '../testing/client';
import { http } from '../testing/http';

let testnet: Testnet;
let venus: Actor;

beforeAll(async () => {
  testnet = await startTestnet();
  venus = await connect(testnet.url, 1);
});
afterAll(() => testnet.close());

const stateOf = async (actor: Actor) => ({
  sequence: (await actor.client.getSequence(actor.address)).sequence,
  fees: await balance(actor, actor.address, 'uorr'),
  dollars: await balance(actor, actor.address),
});

describe.each(['direct', 'amino'] as const)('signed in %s mode', (mode) => {
  let sender: Actor;
  beforeAll(async () => {
    sender = await connect(testnet.url, 0, mode);
  });
  const payment = (amount = '5') => sendMessage(sender, venus.address, amount);
  const feeOf = (amount: string, gas = '200000', denom = 'uorr') => ({
    gas,
    amount: [{ amount, denom }],
  });

  async function expectRefusal(bytes: Uint8Array, refusal: RegExp) {
    const before = await stateOf(sender);
    await expect(sender.client.broadcastTxSync(bytes)).rejects.toThrow(refusal);
    expect(await stateOf(sender)).toEqual(before);
  }

  test('a payment moves the coins, takes the fee and uses a sequence', async () => {
    const { sequence, fees, dollars } = await stateOf(sender);
    const options = { memo: '<a> & 日本語 🪐', timeoutHeight: 10n ** 9n, fee: feeOf('5000') };
    expect((await submit(sender, [payment()], options)).code).toBe(0);
    expect(await stateOf(sender)).toEqual({
      sequence: sequence + 1,
      fees: fees - 5_000n,
      dollars: dollars - 5n,
    });
  });

  test.each<[string, SignOptions, RegExp]>([
    ['another chain id', { chainId: 'other-1' }, /code 4 .*chain-id \(orrery-1\)/],
    ['another account number', { accountNumber: 99n }, /code 4 .*signature verification failed/],
    ['a later sequence', { sequence: 99 }, /code 32 .*expected \d+, got 99/],
    ['a low fee', { fee: feeOf('5000', '200001') }, /code 13 .*got: 5000uorr required: 5001uorr/],
    ['a fee in another coin', { fee: feeOf('5000', '200000', 'uusd') }, /code 13 /],
    ['a fee beyond its means', { fee: feeOf('9'.repeat(20)) }, /code 5 .*spendable balance/],
    ['too little gas to be checked', { fee: feeOf('5000', '100') }, /code 11 .*gasWanted: 100,/],
    ['more gas than a block has', { fee: feeOf('9000000', '200000001') }, /code 41 /],
    ['a long memo', { memo: 'x'.repeat(257) }, /code 12 /],
  ])('%s is refused and changes nothing', async (_, options, refusal) => {
    await expectRefusal(await sign(sender, [payment()], options), refusal);
  });

  test('a body swapped after signing is refused', async () => {
    const signed = TxRaw.decode(await sign(sender, [payment()]));
    const { bodyBytes } = TxRaw.decode(await sign(sender, [payment('6')]));
    await expectRefusal(TxRaw.encode({ ...signed, bodyBytes }).finish(), /code 4 /);
  });

  test("spending another account's coins is refused", async () => {
    const theft = await sign(sender, [sendMessage(venus, sender.address, '5')]);
    await expectRefusal(theft, /code 8 .*pubKey does not match signer address/);
  });

  test('a replay is refused', async () => {
    const [first, rival] = [await sign(sender, [payment()]), await sign(sender, [payment('6')])];
    await sender.client.broadcastTxSync(first);
    await expectRefusal(first, /tx already exists in cache/);
    await expectRefusal(rival, /code 32 /);
  });

  test('no block past the timeout height takes it', async () => {
    const timeoutHeight = BigInt(await sender.client.getHeight());
    await expectRefusal(
      await sign(sender, [payment()], { timeoutHeight }),
      /code 30 .*timeout height/,
    );
  });

  test('a failed message undoes the others, but the fee is paid', async () => {
    const { sequence, fees, dollars } = await stateOf(sender);
    const result = await submit(sender, [payment(), payment('9'.repeat(15))]);
    expect(result.code).toBe(5);
    expect(result.rawLog).toMatch(/^failed to execute message; message index: 1: spendable/);
    expect(JSON.stringify(result.events)).not.toContain('uusd');
    const fee = BigInt(FEE.amount[0].amount);
    expect(await stateOf(sender)).toEqual({ sequence: sequence + 1, fees: fees - fee, dollars });
  });

  test('a multi-send pays everyone, and must add up', async () => {
    const entry = ({ address }: Actor, amount: string) => ({
      address,
      coins: [{ denom: 'uusd', amount }],
    });
    const multiSend = (total: string) => ({
      typeUrl: '/cosmos.bank.v1beta1.MsgMultiSend',
      value: { inputs: [entry(sender, total)], outputs: [entry(venus, '1'), entry(venus, '2')] },
    });
    const before = await balance(venus, venus.address);
    expect((await submit(sender, [multiSend('2')])).rawLog).toMatch(/sum inputs != sum outputs/);
    await submit(sender, [multiSend('3')]);
    expect(await balance(venus, venus.address)).toBe(before + 3n);
  });
});

test.each([
  ['nothing', '0', moduleAddress('orrery', 'anyone'), 10],
  ['a negative amount', '-5', moduleAddress('orrery', 'anyone'), 10],
  ['to another chain', '1', moduleAddress('osmo', 'anyone'), 7],
  ['to a module', '1', moduleAddress('orrery', 'fee_collector'), 4],
])('sending %s fails', async (_, amount, recipient, code) => {
  expect((await submit(venus, [sendMessage(venus, recipient, amount)])).code).toBe(code);
});

test('a simulation changes nothing, and its gas is exactly enough', async () => {
  const messages = [sendMessage(venus, moduleAddress('orrery', 'newcomer'), '1')];
  const before = await stateOf(venus);
  const gas = await venus.client.simulate(venus.address, messages, '');
  expect(await stateOf(venus)).toEqual(before);
  expect((await submit(venus, messages, { fee: calculateFee(gas - 1, GAS_PRICE) })).code).toBe(11);
  const result = await submit(venus, messages, { fee: calculateFee(gas, GAS_PRICE) });
  expect(result).toMatchObject({ code: 0, gasUsed: BigInt(gas) });
});

test('a wallet can simulate, send and follow a transaction over REST', async () => {
  const rest = async (path: string, body?: object) =>
    (await http(`${testnet.url}/cosmos/${path}`, { body })).json;
  const recipient = moduleAddress('orrery', 'rest');
  const bytes = await sign(venus, [sendMessage(venus, recipient, '8')], { memo: 'hello' });
  const body = { tx_bytes: Buffer.from(bytes).toString('base64'), mode: 'BROADCAST_MODE_SYNC' };
  expect(await rest(`auth/v1beta1/accounts/${recipient}`)).toMatchObject({ code: 5 });

  const { gas_info } = await rest('tx/v1beta1/simulate', body);
  const { txhash } = (await rest('tx/v1beta1/txs', body)).tx_response;
  expect(await rest(`tx/v1beta1/txs/${txhash}`)).toMatchObject({
    tx: { body: { memo: 'hello', messages: [{ to_address: recipient }] } },
    tx_response: { code: 0, gas_used: gas_info.gas_used },
  });
  expect((await rest('tx/v1beta1/txs', body)).tx_response.code).toBe(19);
  expect((await rest(`bank/v1beta1/balances/${recipient}`)).balances).toEqual([
    { denom: 'uusd', amount: '8' },
  ]);
  expect((await rest(`auth/v1beta1/accounts/${recipient}`)).account.sequence).toBe('0');
  expect((await rest('base/tendermint/v1beta1/node_info')).default_node_info.network).toBe(
    'orrery-1',
  );
});
