import * as v from 'valibot';
import { queryContract, type Query } from '@/lib/chain/contract';
import { readToken } from '@/lib/chain/cw20';
import { expirationSchema } from '@/lib/chain/expiration';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import type { QueryMsg } from '../generated/staking';
import type { Pool, Stake } from './pool';

/** A balance at a height is the one from before that block, so the present one is asked of the future. */
const AFTER_EVERY_BLOCK = Number.MAX_SAFE_INTEGER;

const length = v.pipe(v.number(), v.integer());
export const unbondingSchema = v.nullish(
  v.union([v.strictObject({ height: length }), v.strictObject({ time: length })]),
  null,
);

const config = v.object({ token_address: v.string(), unstaking_duration: unbondingSchema });
const total = v.object({ total: wireInteger });
const claims = v.object({
  claims: v.array(v.object({ amount: wireInteger, release_at: expirationSchema })),
});

const ask: Query<QueryMsg> = queryContract;

export async function readPool(rpc: Rpc, address: string): Promise<Pool> {
  const [{ token_address: token, unstaking_duration: unbonding }, shares, value, { hooks }] =
    await Promise.all([
      ask(rpc, address, { get_config: {} }, config),
      ask(rpc, address, { total_staked_at_height: { height: AFTER_EVERY_BLOCK } }, total),
      ask(rpc, address, { total_value: {} }, total),
      ask(rpc, address, { get_hooks: {} }, v.object({ hooks: v.array(v.string()) })),
    ]);
  const { asset } = await readToken(rpc, token);
  return { address, token, asset, unbonding, hooks, shares: shares.total, value: value.total };
}

export async function readStake(rpc: Rpc, pool: string, address: string): Promise<Stake> {
  const balanceQuery = { staked_balance_at_height: { address, height: AFTER_EVERY_BLOCK } };
  const [{ balance }, open] = await Promise.all([
    ask(rpc, pool, balanceQuery, v.object({ balance: wireInteger })),
    ask(rpc, pool, { claims: { address } }, claims),
  ]);
  return {
    shares: balance,
    claims: open.claims.map(({ amount, release_at }) => ({ units: amount, release: release_at })),
  };
}
