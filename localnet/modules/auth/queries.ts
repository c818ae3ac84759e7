import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth';
import { QueryAccountRequest, QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query';
import { parseAddress } from '../../sdk/address';
import type { Context } from '../../sdk/context';
import { StatusError } from '../../sdk/errors';
import { defineQuery, pack } from '../../sdk/router';
import { accounts } from './accounts';

export function queryAccount(context: Context, address: string): BaseAccount {
  if (address === '') throw new StatusError('InvalidArgument', 'Address cannot be empty');
  const account = accounts(context).get(parseAddress(context.prefix, address));
  if (!account) throw new StatusError('NotFound', `account ${address} not found`);
  return account;
}

export const authQueries = [
  defineQuery(
    '/cosmos.auth.v1beta1.Query/Account',
    QueryAccountRequest,
    QueryAccountResponse,
    (context, { address }) => ({ account: pack(BaseAccount, queryAccount(context, address)) }),
  ),
];
