import * as v from 'valibot';
import { assetOf, type Asset } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { queryContract } from '@/lib/chain/contract';
import { readWholeList } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { marketOf, readBank, readBankAccount, readPrice } from '@/lib/lend';
import { readPools } from './read-pools';
import { readVaults } from './read-vaults';
import { range } from './wire';
import type { World } from './world';

const text = v.string();

const configAnswer = v.object({
  account_nft: v.nullish(text),
  max_close_factor: wireDecimal,
  max_unlocking_positions: wireInteger,
  oracle: text,
  owner: v.nullish(text),
  proposed_new_owner: v.nullish(text),
  red_bank: text,
  swapper: text,
});

export const readConfig = (rpc: Rpc, manager: string) =>
  queryContract(rpc, manager, { config: {} }, configAnswer);

/** A share starts as the geometric mean of its coins, so it has the mean of their decimals. */
function shareAsset(denom: string, [a, b]: Asset[]): Asset {
  const decimals = Math.floor(((a?.decimals ?? 0) + (b?.decimals ?? 0)) / 2);
  return { denom, symbol: `${a?.symbol ?? ''}/${b?.symbol ?? ''} shares`, decimals };
}

const sharesAnswer = v.array(v.object({ denom: text, shares: wireInteger }));

/** `likelyBank` saves a round trip if it is the manager's own. */
export async function readWorld(rpc: Rpc, manager: string, likelyBank?: string): Promise<World> {
  const configured = readConfig(rpc, manager);
  const redBank = likelyBank ?? (await configured).red_bank;
  const [config, bank, { holdings }, allowed, shares, vaults, { pools, poolFee }] =
    await Promise.all([
      configured,
      readBank(rpc, redBank),
      readBankAccount(rpc, redBank, manager),
      readWholeList(
        (after) => queryContract(rpc, manager, { allowed_coins: range(after) }, v.array(text)),
        String,
      ),
      readWholeList(
        (after) =>
          queryContract(rpc, manager, { all_total_debt_shares: range(after) }, sharesAnswer),
        ({ denom }) => denom,
      ),
      readVaults(rpc, manager, redBank),
      configured.then(({ swapper }) => readPools(rpc, swapper)),
    ]);
  if (config.red_bank !== redBank) return readWorld(rpc, manager, config.red_bank);

  const coins = [
    ...new Set([
      ...bank.markets.map(({ asset }) => asset.denom),
      ...pools.flatMap((pool) => pool.coins),
      ...allowed.filter((denom) => !pools.some((pool) => pool.denom === denom)),
    ]),
  ];
  const prices = await Promise.all(
    coins.map(async (denom) => {
      const market = bank.oracle === config.oracle ? marketOf(bank, denom) : undefined;
      return [denom, market ? market.price : await readPrice(rpc, config.oracle, denom)] as const;
    }),
  );
  const asset = (denom: string) => assetOf(rpc.chain, denom);
  const assets = [
    ...coins.map(asset),
    ...pools.map((pool) => shareAsset(pool.denom, pool.coins.map(asset))),
  ];
  const loans = [...holdings].map(([denom, { debtScaled, creditLine }]) => {
    const total = shares.find((each) => each.denom === denom)?.shares ?? 0n;
    return [denom, { scaled: debtScaled, shares: total, creditLine }] as const;
  });

  return {
    ...{ manager, allowed, bank, pools, poolFee, vaults },
    owner: config.owner ?? undefined,
    proposedOwner: config.proposed_new_owner ?? undefined,
    accountNft: config.account_nft ?? undefined,
    oracle: config.oracle,
    swapper: config.swapper,
    closeFactor: config.max_close_factor,
    maxUnlocking: Number(config.max_unlocking_positions),
    prices: new Map(prices),
    assets: new Map(assets.map((each) => [each.denom, each])),
    loans: new Map(loans),
  };
}
