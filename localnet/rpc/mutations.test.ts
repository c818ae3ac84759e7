import { QueryAllBalancesRequest } from 'cosmjs-types/cosmos/bank/v1beta1/query';
import { QueryDelegatorDelegationsRequest } from 'cosmjs-types/cosmos/staking/v1beta1/query';
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/query';
import * as channel from 'cosmjs-types/ibc/core/channel/v1/query';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import {
  byteDamage,
  expectResultOrRefusal,
  mutatedJson,
  mutatedText,
} from '@/lib/testing/mutations';
import { startTestnet, type Testnet } from '../testing';
import { connect, deploy, sendMessage, sign } from '../testing/client';
import { http, rpc } from '../testing/http';
import { query, stateOf, tokenOf } from '../testing/samples';

let testnet: Testnet;
let address: string;
let contract: string;
let tx: string;
let before;

beforeAll(async () => {
  testnet = await startTestnet();
  const actor = await connect(testnet.url);
  ({ address } = actor);
  ({ contract } = await deploy(actor, 'token', tokenOf(actor)));
  const signed = await sign(actor, [sendMessage(actor, contract, '1')], { chainId: 'other-1' });
  tx = Buffer.from(signed).toString('base64');
  before = await stateOf(testnet.url, address, contract);
});
afterEach(async () => expect(await stateOf(testnet.url, address, contract)).toEqual(before));
afterAll(() => testnet.close());

const pagination = { key: Buffer.from('a'), limit: 2n, countTotal: true };
const queries = () => [
  query('cosmos.bank.v1beta1', QueryAllBalancesRequest, { address, pagination }),
  query('cosmos.staking.v1beta1', QueryDelegatorDelegationsRequest, { delegatorAddr: address }),
  query('cosmwasm.wasm.v1', wasm.QueryAllContractStateRequest, { address: contract, pagination }),
  query('cosmwasm.wasm.v1', wasm.QueryContractsByCodeRequest, { codeId: 1n, pagination }),
  query('cosmwasm.wasm.v1', wasm.QueryRawContractStateRequest, {
    address: contract,
    queryData: Buffer.from('token_info'),
  }),
  query('cosmwasm.wasm.v1', wasm.QuerySmartContractStateRequest, {
    address: contract,
    queryData: Buffer.from(JSON.stringify({ balance: { address } })),
  }),
  query('ibc.core.channel.v1', channel.QueryUnreceivedPacketsRequest, {
    portId: 'transfer',
    channelId: 'channel-0',
    packetCommitmentSequences: [1n, 2n],
  }),
];

const causeIn = (reply) => reply.error && (reply.error.data ?? reply.error.message ?? reply.error);

test('a damaged JSON-RPC request gets an answer or an error', () => {
  const calls = Object.entries({
    status: {},
    abci_query: { ...queries()[0], height: '0', prove: false },
    block: ['1'],
    blockchain: { minHeight: '1', maxHeight: 2 },
    tx: { hash: Buffer.alloc(32).toString('base64') },
    tx_search: { query: `message.sender='${address}' AND tx.height>1`, page: '1', order_by: 'asc' },
    broadcast_tx_sync: { tx },
  }).map(([method, params], id) => ({ jsonrpc: '2.0', id, method, params }));

  return expectResultOrRefusal(
    mutatedJson([...calls, calls.slice(0, 3)]),
    async (body) => {
      const { json } = await http(testnet.url, { body });
      // A call with no id is not answered.
      const replies = [json || []].flat();
      for (const reply of replies) expect('result' in reply).not.toBe('error' in reply);
      return replies.map(causeIn).filter(Boolean).join('\n') || undefined;
    },
    { runs: 300 },
  );
});

test('a damaged query gets an answer, or a refusal with a code', () =>
  expectResultOrRefusal(
    fc.tuple(fc.constantFrom(...queries()), byteDamage()),
    async ([{ path, data }, edit]) => {
      const damaged = edit(Buffer.from(data, 'hex')).toString('hex');
      const { result, error } = await rpc(testnet.url, 'abci_query', { path, data: damaged });
      if (error) expect(error.data).toMatch(/body too large/);
      return error?.data ?? (result.response.code === 0 ? undefined : result.response.log);
    },
    { runs: 300 },
  ));

test('a damaged address of a REST route gets an answer or an error', () => {
  const paths = [
    `cosmos/bank/v1beta1/balances/${address}?pagination.limit=2&pagination.key=YQ==`,
    `cosmos/auth/v1beta1/accounts/${address}`,
    `cosmos/tx/v1beta1/txs/${'AB'.repeat(32)}`,
    'chains/orrery-1/block?height=1',
  ];
  // Node itself refuses a request line of more than 16 kB.
  const targets = mutatedText(paths)
    .map((path) => `${testnet.url}/${path.replace(/[^!-~]/g, '%FF')}`)
    .filter(({ length }) => length < 8_000);
  return expectResultOrRefusal(
    targets,
    async (target) => {
      const { status, json } = await http(target);
      return status === 200 ? undefined : (causeIn(json) ?? json.message);
    },
    { runs: 200 },
  );
});

test('a damaged call of a dev route is carried out or refused', () =>
  expectResultOrRefusal(
    fc.oneof(
      fc.tuple(fc.constant('advance'), mutatedJson([{ seconds: 1 }])),
      fc.tuple(fc.constant('relayer'), mutatedJson([{ paused: true }])),
      fc.tuple(fc.constant('faucet'), mutatedJson([{ chainId: 'halley-1', address }])),
    ),
    async ([route, body]) => {
      const { status, json } = await http(`${testnet.url}/dev/${route}`, { body });
      expect([200, 400, 413]).toContain(status);
      return json.error;
    },
    { runs: 200 },
  ));
