import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { QueryAccountRequest, QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query';
import {
  QueryAllBalancesRequest,
  QueryBalanceRequest,
} from 'cosmjs-types/cosmos/bank/v1beta1/query';
import {
  QueryValidatorsRequest,
  QueryValidatorsResponse,
} from 'cosmjs-types/cosmos/staking/v1beta1/query';
import { QueryAllContractStateRequest } from 'cosmjs-types/cosmwasm/wasm/v1/query';
import { moduleAddress } from '../sdk/address';
import { executeMessage, sendMessage, type Actor } from './client';
import { http } from './http';

// Valid requests, for the tests that damage them.

const RECIPIENT = moduleAddress('orrery', 'sample');

export const TOKEN_CALL = { transfer: { recipient: RECIPIENT, amount: '1' } };

export const tokenOf = ({ address }: Actor) => ({
  name: 'Sample',
  symbol: 'SAM',
  decimals: 6,
  initial_balances: [{ address, amount: String(2n ** 127n) }],
});

/** An `abci_query` call, from a request's protobuf type and its fields. */
export const query = (service: string, type, fields: object) => ({
  path: `/${service}.Query/${/Query(\w+)Request$/.exec(type.typeUrl)[1]}`,
  data: Buffer.from(type.encode(type.fromPartial(fields)).finish()).toString('hex'),
});

/** One of each module's. `contract` is the actor's token, made from code 1. */
export async function sampleMessages(actor: Actor, contract: string) {
  const { address: sender, client } = actor;
  const { validators } = QueryValidatorsResponse.decode(
    (
      await client.getCometClient().abciQuery({
        path: '/cosmos.staking.v1beta1.Query/Validators',
        data: QueryValidatorsRequest.encode({ status: '' }).finish(),
      })
    ).value,
  );
  const coin = { denom: 'uorr', amount: '1' };
  const msg = Buffer.from(JSON.stringify(tokenOf(actor)));
  return [
    sendMessage(actor, RECIPIENT, '1'),
    executeMessage(actor, contract, TOKEN_CALL),
    {
      typeUrl: '/cosmwasm.wasm.v1.MsgInstantiateContract',
      value: { sender, admin: sender, codeId: 1n, label: 'Sample', msg, funds: [coin] },
    },
    {
      typeUrl: '/cosmos.staking.v1beta1.MsgDelegate',
      value: {
        delegatorAddress: sender,
        validatorAddress: validators[0].operatorAddress,
        amount: coin,
      },
    },
    {
      typeUrl: '/ibc.applications.transfer.v1.MsgTransfer',
      value: {
        sourcePort: 'transfer',
        sourceChannel: 'channel-0',
        token: coin,
        sender,
        receiver: moduleAddress('halley', 'sample'),
        timeoutTimestamp: 2n ** 62n,
        memo: '{"note":["a"]}',
      },
    },
  ];
}

/** What an account's transaction could change, and how many transactions the chain has. */
export async function stateOf(url: string, address: string, contract: string) {
  const calls = [
    query('cosmos.auth.v1beta1', QueryAccountRequest, { address }),
    query('cosmos.bank.v1beta1', QueryAllBalancesRequest, { address }),
    query('cosmos.bank.v1beta1', QueryBalanceRequest, { address, denom: 'uusd' }),
    query('cosmwasm.wasm.v1', QueryAllContractStateRequest, { address: contract }),
  ].map((params) => ({ method: 'abci_query', params }));
  const search = { method: 'tx_search', params: { query: 'tx.height>0', per_page: 1 } };
  const { json } = await http(url, {
    body: [search, ...calls].map((call, id) => ({ id, ...call })),
  });
  const [found, ...answers] = json.map(({ result }) => result);
  const [account, balances, dollars, storage] = answers.map(({ response }) => response.value);
  return {
    transactions: found.total_count,
    account: BaseAccount.decode(
      QueryAccountResponse.decode(Buffer.from(account, 'base64')).account.value,
    ),
    balances,
    dollars,
    contract: storage,
  };
}
