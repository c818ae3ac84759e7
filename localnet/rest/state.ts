import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { PubKey } from 'cosmjs-types/cosmos/crypto/secp256k1/keys';
import type { Any } from 'cosmjs-types/google/protobuf/any';
import { queryAccount } from '../modules/auth/queries';
import { queryBalance, queryBalances } from '../modules/bank/queries';
import { querySmart } from '../modules/wasm/smart-query';
import { toBase64, toText } from '../sdk/bytes';
import { get, pageJson, pageRequest } from './route';

export function publicKeyJson(key: Any | undefined) {
  return key ? { '@type': key.typeUrl, key: toBase64(PubKey.decode(key.value).key) } : null;
}

export const stateRoutes = [
  get('/cosmos/auth/v1beta1/accounts/*', (chain, _, address) => {
    const account = chain.read((context) => queryAccount(context, address));
    return {
      account: {
        '@type': BaseAccount.typeUrl,
        address: account.address,
        pub_key: publicKeyJson(account.pubKey),
        account_number: account.accountNumber.toString(),
        sequence: account.sequence.toString(),
      },
    };
  }),
  ...['balances', 'spendable_balances'].flatMap((kind) => [
    get(`/cosmos/bank/v1beta1/${kind}/*`, (chain, request, address) => {
      const page = chain.read((context) => queryBalances(context, address, pageRequest(request)));
      return { balances: page.balances, pagination: pageJson(page.pagination) };
    }),
    get(`/cosmos/bank/v1beta1/${kind}/*/by_denom`, (chain, { search }, address) => ({
      balance: chain.read((context) => queryBalance(context, address, search.get('denom') ?? '')),
    })),
  ]),
  get('/cosmwasm/wasm/v1/contract/*/smart/*', (chain, _, address, query) => {
    const message = Buffer.from(query, 'base64');
    const answer = chain.read((context) => querySmart(context, address, message));
    const data: unknown = JSON.parse(toText(answer));
    return { data };
  }),
];
