import type { Amount } from '@/lib/amount/amount';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from '../generated/ve-fund';

const call: Execute<ExecuteMsg> = execute;

export const startRelease = (fund: string, sender: string, units: bigint): Message =>
  call(fund, sender, { unstake: { amount: String(units) } });

export const withdraw = (fund: string, user: string): Message =>
  call(fund, user, { withdraw: { user } });

export const restake = (fund: string, sender: string): Message =>
  call(fund, sender, { re_stake: {} });

export const claimEarned = (fund: string, sender: string): Message =>
  call(fund, sender, { get_reward: {} });

export const shareOut = (fund: string, funder: string, amount: Amount): Message =>
  call(fund, funder, { notify_reward_amount: {} }, [amount]);
