import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/query';
import type { PageRequest } from 'cosmjs-types/cosmos/base/query/v1beta1/pagination';
import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import { parseAddress } from '../../sdk/address';
import { toText } from '../../sdk/bytes';
import { isDenom, toWire } from '../../sdk/coins';
import type { Context } from '../../sdk/context';
import { messageOf, StatusError } from '../../sdk/errors';
import { paginate } from '../../sdk/pagination';
import { defineQuery } from '../../sdk/router';
import type { Table } from '../../store/table';
import { balances, supply } from './ledger';

function balancesOf(context: Context, address: string): Table<bigint> {
  try {
    return balances(context, parseAddress(context.prefix, address));
  } catch (error) {
    throw new StatusError('InvalidArgument', `invalid address: ${messageOf(error)}`);
  }
}

function coinIn(amounts: Table<bigint>, denom: string): Coin {
  if (!isDenom(denom)) throw new StatusError('InvalidArgument', `invalid denom: ${denom}`);
  return toWire({ denom, amount: amounts.get(denom) ?? 0n });
}

function coinsIn(amounts: Table<bigint>, page?: PageRequest) {
  const { entries, pagination } = paginate(amounts, page);
  const coins = entries.map(({ key, value }) => toWire({ denom: toText(key), amount: value }));
  return { coins, pagination };
}

export function queryBalance(context: Context, address: string, denom: string): Coin {
  return coinIn(balancesOf(context, address), denom);
}

export function queryBalances(context: Context, address: string, page?: PageRequest) {
  const { coins, pagination } = coinsIn(balancesOf(context, address), page);
  return { balances: coins, pagination };
}

export function querySupply(context: Context, denom: string): Coin {
  return coinIn(supply(context), denom);
}

const SERVICE = '/cosmos.bank.v1beta1.Query';

export const bankQueries = [
  defineQuery(
    `${SERVICE}/Balance`,
    bank.QueryBalanceRequest,
    bank.QueryBalanceResponse,
    (context, { address, denom }) => ({ balance: queryBalance(context, address, denom) }),
  ),
  // Nothing vests here, so every balance is spendable, and the two queries share their encoding.
  ...['AllBalances', 'SpendableBalances'].map((method) =>
    defineQuery(
      `${SERVICE}/${method}`,
      bank.QueryAllBalancesRequest,
      bank.QueryAllBalancesResponse,
      (context, { address, pagination }) => queryBalances(context, address, pagination),
    ),
  ),
  defineQuery(
    `${SERVICE}/SupplyOf`,
    bank.QuerySupplyOfRequest,
    bank.QuerySupplyOfResponse,
    (context, { denom }) => ({ amount: querySupply(context, denom) }),
  ),
  defineQuery(
    `${SERVICE}/TotalSupply`,
    bank.QueryTotalSupplyRequest,
    bank.QueryTotalSupplyResponse,
    (context, request) => {
      const { coins, pagination } = coinsIn(supply(context), request.pagination);
      return { supply: coins, pagination };
    },
  ),
];
