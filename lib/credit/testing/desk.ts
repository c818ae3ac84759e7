import { calculateFee } from '@cosmjs/stargate';
import { assetOf } from '@/lib/amount/amount';
import { decimal, over } from '@/lib/amount/decimal';
import { Rpc } from '@/lib/chain/rpc';
import { healthComputer } from '@/lib/health';
import { setCreditLine, setPrice } from '@/lib/lend/credit';
import { newBank, PRICES as BANK_PRICES, TERMS } from '@/lib/lend/testing/bank';
import { deployAfresh } from '@/lib/testing/actors';
import { readArtifact } from '@/lib/testing/read-artifact';
import { execute } from '@/lib/tx/message';
import { GAS_PRICE } from '@/localnet/testing/client';
import { createPool, setAllowedCoins } from '../admin/messages';
import { createAccount, updateAccount } from '../messages';
import { readPositions } from '../read-accounts';
import { readWorld } from '../read-world';

/** The vaults take uorr. */
export const PRICES = { ...BANK_PRICES, uorr: decimal('0.432109876543') };
export const COINS = Object.keys(PRICES);
/** Each against the dollar. */
export const POOLS = { 'lp/1': 'aeth', 'lp/2': 'sat', 'lp/3': 'uorr' };

const WEIGHTS = {
  uusd: { maxLtv: decimal('0.8123'), threshold: decimal('0.8567'), bonus: decimal('0.0333') },
  uorr: { maxLtv: decimal('0.5111'), threshold: decimal('0.6007'), bonus: decimal('0.1234') },
};
const FEE = calculateFee(20_000_000, GAS_PRICE);

export const dollars = (value: number, denom: string) => ({
  denom,
  units: over(BigInt(value) * 1_000_003n, PRICES[denom]),
});

/** New contracts with funded markets and pools, and an empty account for each of `count` actors. */
export async function newDesk(network, actors, count = 3) {
  const bank = await newBank(network, actors, PRICES, (denom) => ({ ...TERMS, ...WEIGHTS[denom] }));
  const contracts = await deployAfresh(bank.rpc, 'credit');
  const { creditManager: manager, pools } = contracts;
  const rpc = new Rpc({ ...network.chain(), contracts });
  const computer = await healthComputer(readArtifact);
  const amount = (value, denom) => ({ ...dollars(value, denom), asset: assetOf(rpc.chain, denom) });

  // The third account has the most dollars.
  const [owner, lender] = [actors[0].address, actors[2]];
  await bank.send(
    actors[0],
    ...COINS.map((denom) => setCreditLine(bank.address, owner, manager, amount(5_000, denom))),
    ...Object.values(POOLS).map((denom) => createPool(pools, owner, denom, 'uusd')),
    setAllowedCoins(manager, owner, [...COINS, ...Object.keys(POOLS)]),
  );
  await bank.send(
    lender,
    ...COINS.map((denom) =>
      bank.message(lender, denom, { kind: 'deposit', ...dollars(6_000, denom) }),
    ),
    ...Object.entries(POOLS).map(([lp_token_out, denom]) =>
      execute(
        pools,
        lender.address,
        { provide_liquidity: { lp_token_out, minimum_receive: '1' } },
        [amount(12_000, denom), amount(12_000, 'uusd')],
      ),
    ),
  );
  const ids = Array.from({ length: count }, (_, index) => String(index + 1));
  const actorOf = (id: string) => actors[Number(id) - 1];
  for (const actor of ids.map(actorOf))
    await bank.send(actor, createAccount(manager, actor.address));
  const update = (id, actions) => [updateAccount(manager, actorOf(id).address, id, actions)];

  /** A refused list is in a block too, with a code that is not 0. */
  const submit = (id: string, actions) =>
    actorOf(id).client.signAndBroadcast(actorOf(id).address, update(id, actions), FEE);

  return {
    contracts,
    ids,
    submit,
    client: actors[0].client,
    async setPrices(prices: [string, bigint | undefined][]) {
      const messages = prices.map(([denom, price]) =>
        setPrice(contracts.oracle, owner, denom, price),
      );
      if (messages.length > 0) await bank.send(actors[0], ...messages);
    },
    async act(id: string, actions) {
      const result = await submit(id, actions);
      if (result.code !== 0) throw new Error(result.rawLog);
      return result;
    },
    /** Gives each account's stage, by its id. */
    async read() {
      const [world, ...accounts] = await Promise.all([
        readWorld(rpc, manager, bank.address),
        ...ids.map((id) => readPositions(rpc, manager, id)),
      ]);
      return (id = '1') => ({
        ...{ computer, world },
        account: accounts.find((each) => each.id === id),
        others: accounts.filter((each) => each.id !== id),
      });
    },
  };
}
