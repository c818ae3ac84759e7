import { formatAmount } from '@/lib/amount/format';
import { sumOf } from '@/lib/amount/units';
import type { Rpc } from '@/lib/chain/rpc';
import { together } from '@/lib/overview/gather';
import { claimable, type Findings, type Survey } from '@/lib/overview/survey';
import { claimRewards } from '../rewards/messages';
import { readPending, readRewards } from '../rewards/queries';
import { collect } from './messages';
import { splitClaims, worthOf } from './pool';
import { readPool, readStake } from './queries';

const action = { label: 'Open staking', href: '/stake' };

async function staked(rpc: Rpc, staking: string, address: string): Promise<Findings> {
  const [pool, stake, status] = await Promise.all([
    readPool(rpc, staking),
    readStake(rpc, staking, address),
    rpc.status(),
  ]);
  const amount = (units: bigint) => ({ units, asset: pool.asset });
  const ready = sumOf(splitClaims(stake.claims, status).ready);
  return {
    holdings: [
      { ...action, label: 'Staked', values: [worthOf(stake.shares, pool)] },
      { ...action, label: 'Unbonding', values: [amount(sumOf(stake.claims))] },
    ],
    alerts: claimable(ready, {
      id: staking,
      urgency: 'due',
      title: `${formatAmount(amount(ready))} has finished unbonding`,
      detail: 'It earns nothing while it waits.',
      action,
      claim: [collect(staking, address)],
    }),
  };
}

async function earned(rpc: Rpc, rewards: string, address: string): Promise<Findings> {
  const [{ asset }, units] = await Promise.all([
    readRewards(rpc, rewards),
    readPending(rpc, rewards, address),
  ]);
  return {
    holdings: [],
    alerts: claimable(units, {
      id: rewards,
      urgency: 'rewards',
      title: `${formatAmount({ units, asset })} of staking rewards`,
      detail: 'Claiming them leaves the stake as it is.',
      action,
      claim: [claimRewards(rewards, address)],
    }),
  };
}

export const survey: Survey = async ({ rpc, address }) => {
  const { staking, stakingRewards } = rpc.chain.contracts;
  return together(
    await Promise.all([
      ...(staking ? [staked(rpc, staking, address)] : []),
      ...(stakingRewards ? [earned(rpc, stakingRewards, address)] : []),
    ]),
  );
};
