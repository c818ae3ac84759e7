import { useContractAddress } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { readClock, type Clock } from '@/lib/chain/clock';
import type { Pool } from '@/lib/stake/pool/pool';
import { readPool, readStake } from '@/lib/stake/pool/queries';
import { readPending, readRewards, type Rewards } from '@/lib/stake/rewards/queries';

export interface Staking {
  pool: Pool;
  rewards: Rewards;
  clock: Clock;
}

export function useStaking() {
  const [staking, payer] = [useContractAddress('staking'), useContractAddress('stakingRewards')];
  return useChainQuery<Staking>(['stake', 'pool', staking, payer], async (rpc) => {
    const [pool, rewards, clock] = await Promise.all([
      readPool(rpc, staking),
      readRewards(rpc, payer),
      readClock(rpc),
    ]);
    return { pool, rewards, clock };
  });
}

export function useStake({ pool, rewards }: Staking, owner: string) {
  return useChainQuery(['stake', 'mine', pool.address, rewards.address, owner], async (rpc) => {
    const [stake, pending] = await Promise.all([
      readStake(rpc, pool.address, owner),
      readPending(rpc, rewards.address, owner),
    ]);
    return { ...stake, pending };
  });
}
