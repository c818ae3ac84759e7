import { sendToken } from '@/lib/tokens';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from '../generated/staking';
import type { Unbonding } from './pool';

const call: Execute<ExecuteMsg> = execute;

/** The pool and the vote escrow take a stake in the same way. */
export function stake(
  into: { address: string; token: string },
  sender: string,
  units: bigint,
): Message {
  return sendToken(into.token, sender, { contract: into.address, units, json: '{"stake":{}}' });
}

export const unstake = (pool: string, sender: string, shares: bigint): Message =>
  call(pool, sender, { unstake: { amount: String(shares) } });

/** Pays every claim that is ready. */
export const collect = (pool: string, sender: string): Message => call(pool, sender, { claim: {} });

export const setUnbonding = (pool: string, owner: string, duration: Unbonding): Message =>
  call(pool, owner, { update_config: { duration } });
