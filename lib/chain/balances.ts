import {
  QueryAllBalancesRequest,
  QueryAllBalancesResponse,
  QueryBalanceRequest,
  QueryBalanceResponse,
} from 'cosmjs-types/cosmos/bank/v1beta1/query';
import { fromCoin, type Amount, type Asset } from '@/lib/amount/amount';
import { abciQuery } from './abci';
import { eachPage, pageRequest } from './pages';
import type { Rpc } from './rpc';

const QUERY = '/cosmos.bank.v1beta1.Query';

export async function balanceOf(rpc: Rpc, address: string, asset: Asset): Promise<Amount> {
  const request = QueryBalanceRequest.encode({ address, denom: asset.denom });
  const { balance } = await abciQuery(rpc, `${QUERY}/Balance`, request, QueryBalanceResponse);
  return { units: BigInt(balance?.amount ?? 0), asset };
}

/** Listed assets come first, in the network file's order. */
export async function allBalances(rpc: Rpc, address: string): Promise<Amount[]> {
  const pages = eachPage((key) => {
    const pagination = pageRequest(key, 500);
    const request = QueryAllBalancesRequest.encode({ address, pagination, resolveDenom: false });
    return abciQuery(rpc, `${QUERY}/AllBalances`, request, QueryAllBalancesResponse);
  });
  const balances = [];
  for await (const page of pages) {
    balances.push(...page.balances.map((coin) => fromCoin(rpc.chain, coin)));
  }
  const ranks = new Map(rpc.chain.assets.map((asset, index) => [asset.denom, index]));
  const rank = ({ asset }: Amount) => ranks.get(asset.denom) ?? ranks.size;
  return balances.sort((a, b) => rank(a) - rank(b));
}
