import { expect, test } from 'vitest';
import { base64, encodeJson, fail, script, set } from '@/localnet/testing/probe';
import { direct, stranger } from './actors';
import { fixture, json, usd } from './messages';
import { smart } from './queries';
import { conformingTwins } from './start';

const twins = await conformingTwins();
const probe = await twins.instantiate(direct, await twins.upload(direct, fixture('probe')), {
  msg: json(script(set('a', '1'), set('b', '日本'), set('c', '3'))),
  funds: usd(100n),
});
const validate = (address: string) => ({ api: { addr_validate: { address } } });

test.each([
  ['a range', 'ok', { range: { start: 'b' } }],
  ['keys, backwards', 'ok', { range_keys: { end: 'c', descending: true } }],
  ['an unknown query', 'failed sdk/6', { nope: {} }],
  ['an error', 'failed sdk/6', fail('no')],
  ['a panic', 'failed sdk/6', { panic: { message: 'boom' } }],
  ['an endless loop', 'failed sdk/6', { loop: {} }],
  ['the deepest recursion', 'ok', { recurse: { depth: 9 } }],
  ['one level more', 'failed sdk/6', { recurse: { depth: 10 } }],
  ['a valid address', 'ok', validate(direct.address)],
  ['an upper-case address', 'failed sdk/6', validate(direct.address.toUpperCase())],
  ["another chain's address", 'failed sdk/6', validate(stranger(1, 'osmo'))],
  ['an empty address', 'failed sdk/6', validate('')],
])('a contract answers %s: %s', async (_, status, query) => {
  expect(await twins.agree(smart(probe, query))).toMatchObject({ status });
});

const own = { contract_addr: probe };
const validator = stranger(1, 'wasmvaloper');
const absent = { contract_addr: stranger(1) };

test.each([
  ['a balance', 'answer', { bank: { balance: { address: probe, denom: 'uusd' } } }],
  ['all balances', 'answer', { bank: { all_balances: { address: probe } } }],
  ['a balance of no address', 'refusal', { bank: { balance: { address: 'x', denom: 'uusd' } } }],
  ['a key', 'answer', { wasm: { raw: { ...own, key: base64('a') } } }],
  ['an absent key', 'answer', { wasm: { raw: { ...own, key: base64('z') } } }],
  ['a range', 'answer', { wasm: { raw_range: { ...own, limit: 1, order: 'ascending' } } }],
  ['a contract', 'answer', { wasm: { contract_info: own } }],
  ['an unknown contract', 'fault', { wasm: { contract_info: absent } }],
  ['a code', 'answer', { wasm: { code_info: { code_id: 1 } } }],
  ['an unknown code', 'fault', { wasm: { code_info: { code_id: 99 } } }],
  ['a query that fails', 'refusal', { wasm: { smart: { ...own, msg: encodeJson(fail('no')) } } }],
  ['a query of no contract', 'fault', { wasm: { smart: { ...absent, msg: encodeJson({}) } } }],
  ['no delegations', 'answer', { staking: { all_delegations: { delegator: probe } } }],
  ['no delegation', 'answer', { staking: { delegation: { delegator: probe, validator } } }],
  ['an unknown validator', 'answer', { staking: { validator: { address: validator } } }],
  [
    'a stargate query',
    'fault',
    { stargate: { path: '/cosmos.bank.v1beta1.Query/Params', data: '' } },
  ],
  ['a custom query', 'fault', { custom: {} }],
])('a contract asks the chain for %s: %s', async (_, kind, request) => {
  const { answer } = await twins.agree(smart(probe, { chain: { request: encodeJson(request) } }));
  const path = { answer: 'ok.ok', refusal: 'ok.error', fault: 'error' }[kind];
  expect(JSON.parse(answer)).toHaveProperty(path);
});
