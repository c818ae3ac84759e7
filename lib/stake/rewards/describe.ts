import * as v from 'valibot';
import { formatAmount } from '@/lib/amount/format';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { describeOwnership } from '@/lib/tx/describe-ownership';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Hook } from '@/lib/tx/hook';
import type { Description } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { formatBlocks, readClock } from '@/lib/chain/clock';
import { addressRow, STAKE_LINK, withState } from '../describing';
import { readPool } from '../pool/queries';
import { REWARDS_ERRORS } from './errors';
import { isTold, NOT_TOLD, splitFunding } from './period';
import { readPending, readRewards } from './queries';

async function readState(rpc: Rpc, address: string) {
  const [rewards, clock] = await Promise.all([readRewards(rpc, address), readClock(rpc)]);
  return { rewards, clock, pool: await readPool(rpc, rewards.pool) };
}

type State = Awaited<ReturnType<typeof readState>>;

function describeFunding(units: bigint, { rewards, clock, pool }: State): Description {
  const amount = { units, asset: rewards.asset };
  const { rate, leftOver } = splitFunding(amount, rewards);
  return {
    title: `Fund a reward period with ${formatAmount(amount)}`,
    rows: [
      { label: 'Length', text: formatBlocks(rewards.blocks, clock) },
      { label: 'Each block pays', amount: rate },
    ],
    warnings: [
      'A period cannot be stopped, and its funds cannot be taken back.',
      ...(leftOver.units > 0n
        ? [`${formatAmount(leftOver)} does not divide among the blocks, and is lost.`]
        : []),
      ...(pool.shares === 0n
        ? ['Nobody is staked. What blocks pay until somebody is will be lost.']
        : []),
      ...(isTold(rewards, pool) ? [] : [NOT_TOLD]),
    ],
  };
}

const stakeChange = v.optional(v.strictObject({ addr: v.string(), amount: wireInteger }));

const describe = oneOf<ContractCall & { state: State }>(
  variant('claim', {}, async (_, { sender, state: { rewards } }, { rpc }) => {
    const units = await readPending(rpc, rewards.address, sender);
    const rows = [{ label: 'Earned so far', amount: { units, asset: rewards.asset } }];
    return { title: 'Claim staking rewards', rows };
  }),

  variant('fund', {}, (_, { funds, state }) => {
    const coin = funds.find(({ denom }) => denom === state.rewards.asset.denom);
    return describeFunding(BigInt(coin?.amount ?? 0), state);
  }),

  variant(
    'update_reward_duration',
    { new_duration: v.pipe(v.number(), v.safeInteger()) },
    ({ new_duration: blocks }, { state }) => ({
      title: 'Change the length of reward periods',
      rows: [{ label: 'Length', text: formatBlocks(blocks, state.clock) }],
    }),
  ),

  variant('stake_change_hook', { stake: stakeChange, unstake: stakeChange }, (change) => ({
    title: 'Report a change of stake',
    rows: addressRow('Staker', (change.stake ?? change.unstake)?.addr),
    warnings: ['Only the staking contract can report this.'],
  })),

  describeOwnership('staking rewards'),
);

export const describer: ContractDescriber = {
  errors: REWARDS_ERRORS,
  describe: withState<ContractCall, State>(readState, STAKE_LINK, describe),
  describeHook: withState<Hook, State>(
    readState,
    STAKE_LINK,
    variant('fund', {}, (_, hook) =>
      'units' in hook && hook.token === hook.state.rewards.token
        ? describeFunding(hook.units, hook.state)
        : undefined,
    ),
  ),
};
