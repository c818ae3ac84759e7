import * as v from 'valibot';
import { formatAmount } from '@/lib/amount/format';
import { sumOf } from '@/lib/amount/units';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { describeOwnership } from '@/lib/tx/describe-ownership';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import type { Hook } from '@/lib/tx/hook';
import { oneOf, variant } from '@/lib/tx/variants';
import { readClock, type Clock } from '@/lib/chain/clock';
import { addressRow, STAKE_LINK, withState } from '../describing';
import { unstakesNothing, ZERO_AMOUNT } from '../errors';
import { POOL_ERRORS } from './errors';
import {
  afterStaking,
  BUYS_NO_SHARE,
  formatUnbonding,
  splitClaims,
  worthOf,
  type Pool,
  type Unbonding,
} from './pool';
import { readPool, readStake, unbondingSchema } from './queries';

type State = { state: { pool: Pool; clock: Clock } };

async function readState(rpc: Rpc, address: string) {
  const [pool, clock] = await Promise.all([readPool(rpc, address), readClock(rpc)]);
  return { pool, clock };
}

const unbondingRow = (unbonding: Unbonding, clock: Clock) => ({
  label: 'Unbonding period',
  text: formatUnbonding(unbonding, clock),
});

const sent = (hook: Hook & State) =>
  'units' in hook && hook.token === hook.state.pool.token
    ? { units: hook.units, asset: hook.state.pool.asset }
    : undefined;

const describeHook = oneOf<Hook & State>(
  variant('stake', {}, (_, hook) => {
    const { pool, clock } = hook.state;
    const amount = sent(hook);
    if (!amount) return undefined;
    const lost = amount.units - afterStaking(amount.units, pool).worth.units;
    return {
      title: `Stake ${formatAmount(amount)}`,
      rows: [unbondingRow(pool.unbonding, clock)],
      // A large gift to a small pool makes a share so dear that rounding takes much of a stake.
      warnings:
        lost > 1n && lost * 1_000n > amount.units
          ? [
              `Only whole shares are given, so ${formatAmount({ ...amount, units: lost })} of this goes to the other stakers.`,
            ]
          : [],
      canChange: true,
    };
  }),

  variant('fund', {}, (_, hook) => {
    const amount = sent(hook);
    const warnings = [
      'This is a gift that raises the worth of every share. It stakes nothing for you.',
    ];
    return amount && { title: `Give ${formatAmount(amount)} to the stakers`, rows: [], warnings };
  }),
);

const describe = oneOf<ContractCall & State>(
  variant('unstake', { amount: wireInteger }, ({ amount: shares }, { state: { pool, clock } }) => ({
    title: `Unstake ${formatAmount(worthOf(shares, pool))}`,
    rows: [
      {
        label: 'Shares given up',
        amount: { units: shares, asset: { ...pool.asset, symbol: 'shares' } },
      },
      unbondingRow(pool.unbonding, clock),
    ],
    warnings: pool.unbonding
      ? ['These tokens earn nothing while they unbond, and that cannot be called off.']
      : [],
  })),

  variant('claim', {}, async (_, { sender, state: { pool, clock } }, { rpc }) => {
    const { ready } = splitClaims((await readStake(rpc, pool.address, sender)).claims, clock);
    const amount = { units: sumOf(ready), asset: pool.asset };
    return { title: 'Collect unbonded tokens', rows: [{ label: 'Ready', amount }] };
  }),

  variant('update_config', { duration: unbondingSchema }, ({ duration }, { state }) => ({
    title: 'Change the unbonding period',
    rows: [unbondingRow(duration, state.clock)],
  })),

  variant('add_hook', { addr: v.string() }, ({ addr }) => ({
    title: 'Tell a contract of each change of stake',
    rows: addressRow('Contract', addr),
    warnings: ['If that contract fails, nobody can stake or unstake until it is removed.'],
  })),

  variant('remove_hook', { addr: v.string() }, ({ addr }) => ({
    title: 'Stop telling a contract of changes of stake',
    rows: addressRow('Contract', addr),
    warnings: ['A rewards contract that is not told pays the wrong amounts, and can run dry.'],
  })),

  describeOwnership('staking'),
);

/** cw20-stake accepts amounts that come to nothing, so these checks apply to our build too. */
export const describer: ContractDescriber = {
  errors: POOL_ERRORS,
  describe: withState<ContractCall, State['state']>(readState, STAKE_LINK, describe),
  describeHook: withState<Hook, State['state']>(readState, STAKE_LINK, describeHook),
  check: ({ msg }) => Promise.resolve(unstakesNothing(msg) ? ZERO_AMOUNT : undefined),
  async checkHook(hook, rpc) {
    if (!('units' in hook)) return undefined;
    if (hook.units === 0n) return ZERO_AMOUNT;
    if (!v.is(v.object({ stake: v.object({}) }), hook.msg)) return undefined;
    const pool = await readPool(rpc, hook.contract);
    const buysNothing = hook.token === pool.token && afterStaking(hook.units, pool).shares === 0n;
    return buysNothing ? BUYS_NO_SHARE : undefined;
  },
};
