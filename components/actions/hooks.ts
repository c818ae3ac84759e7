import { useChainQuery } from '@/context/chain-query';
import { readStaking } from '@/lib/actions/staking';
import { allBalances } from '@/lib/chain/balances';

const REFRESH_MS = 3_000;

/** For an account on another chain, these two go below an `OnChain` for it. */
export function useRemoteBalances(account: string) {
  return useChainQuery(['balances', account], (rpc) => allBalances(rpc, account), REFRESH_MS);
}

export function useStaking(account: string) {
  return useChainQuery(['staking', account], (rpc) => readStaking(rpc, account));
}
