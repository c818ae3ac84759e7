import * as v from 'valibot';
import { wireDecimal } from '@/lib/amount/decimal';
import { queryContract } from '@/lib/chain/contract';
import { QueryError } from '@/lib/chain/errors';
import { readWholeList } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { coinSchema, range } from './wire';
import type { Pool } from './world';

const poolsAnswer = v.array(
  v.object({
    lp_denom: v.string(),
    reserves: v.tuple([coinSchema, coinSchema]),
    supply: wireInteger,
  }),
);

/** Another swapper has no such queries. Its swaps then cannot be worked out, so none is offered. */
export async function readPools(rpc: Rpc, swapper: string) {
  try {
    const [listed, { fee }] = await Promise.all([
      readWholeList(
        (after) => queryContract(rpc, swapper, { pools: range(after) }, poolsAnswer),
        (pool) => pool.lp_denom,
      ),
      queryContract(rpc, swapper, { config: {} }, v.object({ fee: wireDecimal })),
    ]);
    const pools = listed.map(({ lp_denom, reserves: [a, b], supply }): Pool => ({
      denom: lp_denom,
      coins: [a.denom, b.denom],
      reserves: [a.amount, b.amount],
      supply,
    }));
    return { pools, poolFee: fee };
  } catch (error) {
    if (error instanceof QueryError) return { pools: [], poolFee: 0n };
    throw error;
  }
}
