import { secp256k1 } from '@noble/curves/secp256k1.js';
import { SimulateRequest } from 'cosmjs-types/cosmos/tx/v1beta1/service';
import { AuthInfo, SignDoc, TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { byteDamage, CRASH, expectResultOrRefusal, mutatedJson } from '@/lib/testing/mutations';
import { publishedKey } from '@/lib/wallet/built-in';
import { startTestnet, type Testnet } from '../testing';
import { connect, deploy, sendMessage, sign, type Actor } from '../testing/client';
import { http, rpc } from '../testing/http';
import { sampleMessages, stateOf, TOKEN_CALL, tokenOf } from '../testing/samples';

let testnet: Testnet;
let actor: Actor;
let contract: string;
let messages;
let authInfo: AuthInfo;
let secretKey: Uint8Array;

beforeAll(async () => {
  testnet = await startTestnet();
  // Its refunds would change balances between two transactions.
  testnet.relayer.setPaused(true);
  actor = await connect(testnet.url);
  ({ contract } = await deploy(actor, 'token', tokenOf(actor)));
  messages = await sampleMessages(actor, contract);
  const signed = await sign(actor, [sendMessage(actor, contract, '1')]);
  authInfo = AuthInfo.decode(TxRaw.decode(signed).authInfoBytes);
  secretKey = await publishedKey(LOCAL_ACCOUNTS[0].mnemonic, 118);
});
afterAll(() => testnet.close());

const same = (value) => value;

/** Damage in any part but `raw` is signed, so that it gets past the signature to the modules. */
function transactionOf(sample, account, { raw = same, auth = same, body = same, ...inner }) {
  const { field = same, message = same } = inner;
  const { typeUrl, value } = actor.client.registry.encodeAsAny(field(sample));
  const bodyBytes = body(
    TxBody.encode(TxBody.fromPartial({ messages: [{ typeUrl, value: message(value) }] })).finish(),
  );
  const signerInfos = [{ ...authInfo.signerInfos[0], sequence: account.sequence }];
  const authInfoBytes = auth(AuthInfo.encode({ ...authInfo, signerInfos }).finish());
  const { accountNumber } = account;
  const signDoc = SignDoc.encode({ bodyBytes, authInfoBytes, chainId: 'orrery-1', accountNumber });
  const signatures = [secp256k1.sign(signDoc.finish(), secretKey)];
  return Buffer.from(raw(TxRaw.encode({ bodyBytes, authInfoBytes, signatures }).finish()));
}

/** Damages one text or bytes field, and leaves the message well encoded. */
const fieldDamage = fc.tuple(fc.noBias(fc.nat()), byteDamage()).map(([at, edit]) => (sample) => {
  const copy = structuredClone(sample);
  const slots = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => {
      if (typeof value === 'string' || ArrayBuffer.isView(value)) return [[holder, key]];
      return typeof value === 'object' ? slots(value) : [];
    });
  const [holder, key] = slots(copy.value)[at % slots(copy.value).length];
  const damaged = edit(Buffer.from(holder[key]));
  holder[key] = typeof holder[key] === 'string' ? damaged.toString() : damaged;
  return copy;
});

const callDamage = mutatedJson([TOKEN_CALL]).map((json) => () => ({
  typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract',
  value: { sender: actor.address, contract, msg: Buffer.from(json), funds: [] },
}));

test('a damaged transaction is refused and changes nothing, or fails and costs only its fee', async () => {
  const seen = new Set();
  let before = await stateOf(testnet.url, actor.address, contract);

  async function send([sample, damage]) {
    const tx = transactionOf(sample, before.account, damage);
    const data = Buffer.from(SimulateRequest.encode({ txBytes: tx }).finish()).toString('hex');
    const path = '/cosmos.tx.v1beta1.Service/Simulate';
    const simulated = await rpc(testnet.url, 'abci_query', { path, data });
    expect(simulated.error?.data ?? simulated.result.response.log).not.toMatch(CRASH);

    const { result, error } = await rpc(testnet.url, 'broadcast_tx_commit', [
      tx.toString('base64'),
    ]);
    const [was, now] = [before, await stateOf(testnet.url, actor.address, contract)];
    before = now;
    if (error) expect(error.data).toMatch(/body too large/);
    if (error || result.check_tx.code !== 0) {
      seen.add('refused');
      expect(now).toEqual(was);
      return error?.data ?? result.check_tx.log;
    }
    expect(now.account.sequence).toBe(was.account.sequence + 1n);
    const shown = await http(`${testnet.url}/cosmos/tx/v1beta1/txs/${result.hash}`);
    expect(shown.status).toBe(200);
    if (result.tx_result.code === 0) return;
    seen.add('failed');
    expect([now.dollars, now.contract]).toEqual([was.dollars, was.contract]);
    return result.tx_result.log;
  }

  const damage = fc.oneof(
    ...['raw', 'auth', 'body', 'message'].map((part) => fc.record({ [part]: byteDamage() })),
    { weight: 4, arbitrary: fc.record({ field: fieldDamage }) },
    fc.record({ field: callDamage }),
  );
  await expectResultOrRefusal(fc.tuple(fc.constantFrom(...messages), damage), send, { runs: 150 });
  expect([...seen].sort()).toEqual(['failed', 'refused']);
  for (const sample of messages) expect(await send([sample, {}]), sample.typeUrl).toBeUndefined();
});

test('a message that is nested too deeply to be shown again enters no block', async () => {
  const msg = Buffer.from('['.repeat(9_000) + ']'.repeat(9_000));
  const value = { sender: actor.address, contract, msg, funds: [] };
  const { account } = await stateOf(testnet.url, actor.address, contract);
  const tx = transactionOf({ typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract', value }, account, {});
  const { result } = await rpc(testnet.url, 'broadcast_tx_sync', [tx.toString('base64')]);
  expect((await http(`${testnet.url}/cosmos/tx/v1beta1/txs/${result.hash}`)).status).toBe(404);
  expect(result.log).toMatch(/nested more than 1000 deep/);
});
