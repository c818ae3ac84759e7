import { expect, test } from 'vitest';
import {
  bankSend,
  callProbe,
  dispatch,
  encodeJson,
  fail,
  script,
  set,
  setData,
} from '@/localnet/testing/probe';
import { amino, direct, stranger } from './actors';
import { figureAfter } from './compare';
import { execute, fixture, usd } from './messages';
import { smart } from './queries';
import { feeFor } from './sign';
import { conformingTwins } from './start';

const twins = await conformingTwins();
const codeId = await twins.upload(direct, fixture('probe'));
/** Built with CosmWasm 1. */
const callee = await twins.instantiate(amino, await twins.upload(amino, fixture('probe_v1')));

const panic = { panic: { message: 'boom' } };
const call = (...steps: object[]) => callProbe(callee, ...steps);
const caught = (message: object, gasLimit?: number) =>
  dispatch(message, { replyOn: 'error', gasLimit });
const answered = (message: object, ...onReply: object[]) =>
  dispatch(message, { replyOn: 'always', payload: 'aGk=', onReply });
const child = {
  admin: null,
  code_id: Number(codeId),
  msg: encodeJson({}),
  funds: usd(1n),
  label: 'child',
};

/** Runs the steps in a new probe, then compares its state, its replies and the callee's state. */
async function run(steps: object[], options = {}) {
  const probe = await twins.instantiate(direct, codeId, { funds: usd(100n) });
  const message = execute(amino, probe, script(set('mark', '1'), ...steps), usd(3n));
  const { status } = await twins.submit(amino, [message], options);
  const { answer: mark } = await twins.agree(smart(probe, { get: { key: 'mark' } }));
  expect(mark).toBe(status === 'ok' ? '"1"' : 'null');
  await twins.agree(smart(callee, { range: {} }));
  return { status, replies: smart(probe, { replies: {} }) };
}

test.each([
  [
    'data, attributes and events',
    'ok',
    [
      setData('hi'),
      { attribute: { key: 'z', value: ' 🎉 ' } },
      { event: { type: 'thing', attributes: [{ key: 'k', value: '' }] } },
    ],
  ],
  ['an error', 'failed wasm/5', [fail('no')]],
  ['a panic', 'failed wasm/29', [panic]],
  ['memory within the limit', 'ok', [{ grow_memory: { pages: 400 } }]],
  ['memory past the limit', 'failed wasm/29', [{ grow_memory: { pages: 600 } }]],
  [
    'a reserved attribute',
    'failed wasm/21',
    [{ attribute: { key: '_contract_address', value: 'x' } }],
  ],
  ['a short event type', 'failed wasm/21', [{ event: { type: 'ab', attributes: [] } }]],
  ['a payment', 'ok', [dispatch(bankSend(stranger(1), '7'))]],
  ['a payment above the balance', 'failed sdk/5', [dispatch(bankSend(stranger(1), '104'))]],
  ['a call that fails', 'failed wasm/5', [dispatch(call(set('lost', '1'), fail('in')))]],
  ['a reply that fails', 'failed wasm/5', [answered(call(set('lost', '1')), fail('late'))]],
  ['a custom message', 'failed wasm/20', [dispatch({ custom: {} })]],
])('%s: %s', async (_, status, steps) => {
  expect(await run(steps)).toMatchObject({ status });
});

test.each([
  ['a payment', answered(bankSend(stranger(1), '1'))],
  ['a payment of zero', answered(bankSend(stranger(1), '0'))],
  ['a burn', answered({ bank: { burn: { amount: usd(1n) } } })],
  [
    'a call, whose data it replaces',
    answered(call(set('kept', '1'), setData('in')), setData('out')),
  ],
  ['an instantiation', answered({ wasm: { instantiate: child } })],
  [
    'an instantiation with a salt',
    answered({ wasm: { instantiate2: { ...child, salt: 'cw==' } } }),
  ],
  ['an error, which undoes only the call', caught(call(set('lost', '1'), fail('in')))],
  ['an error two calls down', caught(call(set('lost', '1'), dispatch(call(fail('deep')))))],
  ['a panic', caught(call(set('lost', '1'), panic))],
  ['a call that outruns its gas limit', caught(call(set('lost', '1'), { loop: {} }), 100_000)],
  ['a payment above the balance', caught(bankSend(stranger(1), '104'))],
])('replies to %s', async (_, step) => {
  const { status, replies } = await run([step]);
  expect(status).toBe('ok');
  const { answer } = await twins.agree(replies, figureAfter('"gas_used":'));
  expect(JSON.parse(answer)).toHaveLength(1);
});

test('an endless loop runs out of gas', async () => {
  expect(await run([{ loop: {} }], { fee: feeFor(400_000) })).toMatchObject({
    status: 'failed sdk/11',
  });
});

test('an address with no contract', async () => {
  const outcome = await twins.submit(direct, [execute(direct, stranger(1), {})]);
  expect(outcome.status).toBe('failed wasm/22');
});
