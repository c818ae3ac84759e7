import { fromCoin, type Amount, type Asset } from '@/lib/amount/amount';
import { askFields } from './abci';
import { learnAssets } from './learn-assets';
import { collectPages } from './pages';
import { encodePage, nextKey, type Fields } from './protobuf';
import type { Rpc } from './rpc';

const QUERY = '/cosmos.bank.v1beta1.Query';

const coinOf = (coin: Fields) => ({ denom: coin.text(1), amount: coin.text(2) });

export function balanceOf(rpc: Rpc, address: string, asset: Asset): Promise<Amount> {
  return askFields(rpc, `${QUERY}/Balance`, { 1: address, 2: asset.denom }, (answer) => {
    const [coin] = answer.messages(1).map(coinOf);
    return { units: BigInt(coin?.amount ?? 0), asset };
  });
}

/** Listed assets come first, in the network file's order. */
export async function allBalances(rpc: Rpc, address: string): Promise<Amount[]> {
  const coins = await collectPages((key?: Uint8Array) =>
    askFields(rpc, `${QUERY}/AllBalances`, { 1: address, 2: encodePage(key, 500) }, (answer) => ({
      items: answer.messages(1).map(coinOf),
      next: nextKey(answer),
    })),
  );
  await learnAssets(
    rpc,
    coins.map(({ denom }) => denom),
  );
  const balances = coins.map((coin) => fromCoin(rpc.chain, coin));
  const ranks = new Map(rpc.chain.assets.map((asset, index) => [asset.denom, index]));
  const rank = ({ asset }: Amount) => ranks.get(asset.denom) ?? ranks.size;
  return balances.sort((a, b) => rank(a) - rank(b));
}
