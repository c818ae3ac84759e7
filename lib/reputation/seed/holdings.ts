import { feeAsset } from '@/lib/amount/fee';
import { assetOf } from '@/lib/amount/amount';
import { balanceOf } from '@/lib/chain/balances';
import type { Rpc } from '@/lib/chain/rpc';
import type { Recipe, Remote } from '@/lib/deploy/recipe';
import { until } from '@/lib/deploy/until';
import { denomOf, traceAfter } from '@/lib/ibc/denoms';
import { transferMessage } from '@/lib/ibc/msg-transfer';
import { routeTo, type Route } from '@/lib/ibc/routes';
import { timeoutAfter } from '@/lib/ibc/timeout';
import { DAY_MS } from '@/lib/text/time';
import { execute, type Message } from '@/lib/tx/message';

export const POOL = 'lp/1';

/** Of each of the pool's coins, for each provider. */
const STAKE = 25_000_000n;

/** The second account has no position, so that its profile shows an activity that is not met. */
const providersOf = ({ accounts }: Remote) => accounts.filter((_, position) => position !== 1);

export const holdingsRecipe: Recipe = [
  {
    key: 'comets',
    artifact: 'collection',
    label: 'Comets collection',
    instantiateMsg: ({ deployer }) => ({ name: 'Comets', symbol: 'COMET', minter: deployer }),
  },
  {
    key: 'cometPools',
    artifact: 'pools',
    label: 'Comet pools',
    // Only a swap asks the oracle, and this pool is only there to be joined and left.
    instantiateMsg: ({ deployer }) => ({ owner: deployer, oracle: deployer, fee: '0.003' }),
  },
];

function routeOf(home: Rpc, remote: Remote): Route {
  const route = routeTo(home, remote.rpc.chain.chainId);
  if (!route) throw new Error('The seed needs a transfer channel between the first two chains.');
  return route;
}

/** The second chain has one coin of its own, so the pool's other coin comes from home. */
export async function sendPoolCoins(
  home: Rpc,
  remote: Remote,
  parties: { sender: string; receiver: string },
): Promise<Message> {
  return transferMessage({
    ...parties,
    channelId: routeOf(home, remote).channelId,
    denom: feeAsset(home.chain).denom,
    units: STAKE * BigInt(providersOf(remote).length),
    timeoutTime: await timeoutAfter(remote.rpc, DAY_MS),
    memo: '',
  });
}

/** Gives every account a Comet, and all but one a position in the pool. */
export async function handOutHoldings(home: Rpc, remote: Remote) {
  const { rpc, accounts, addressOf } = remote;
  const [owner] = accounts;
  if (!owner) return;
  const trace = traceAfter({ hops: [], base: feeAsset(home.chain).denom }, routeOf(home, remote));
  const [native, voucher] = [feeAsset(rpc.chain), assetOf(rpc.chain, await denomOf(trace))];
  const providers = providersOf(remote);
  await until('The transfer of the pool’s coins', async () => {
    const { units } = await balanceOf(rpc, owner.address, voucher);
    return units >= STAKE * BigInt(providers.length);
  });

  const pair = { denom_in: native.denom, denom_out: voucher.denom, route: {} };
  const stake = [native, voucher].map((asset) => ({ units: STAKE, asset }));
  await owner.send([
    ...accounts.map(({ address }, position) => {
      const mint = { token_id: String(position + 1), owner: address };
      return execute(addressOf('comets'), owner.address, { mint });
    }),
    execute(addressOf('cometPools'), owner.address, { set_route: pair }),
    ...providers.map(({ address: recipient }) => {
      const position = { lp_token_out: POOL, recipient, minimum_receive: '1' };
      return execute(
        addressOf('cometPools'),
        owner.address,
        { provide_liquidity: position },
        stake,
      );
    }),
  ]);
}
