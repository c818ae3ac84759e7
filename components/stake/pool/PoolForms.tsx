import { QueryView } from '@/components/chain/QueryView';
import { AmountForm, type AmountPlan } from '@/components/tx/AmountForm';
import type { Amount } from '@/lib/amount/amount';
import { sumOf } from '@/lib/amount/units';
import { collect, stake, unstake } from '@/lib/stake/pool/messages';
import {
  afterStaking,
  BUYS_NO_SHARE,
  formatUnbonding,
  MAX_CLAIMS,
  sharesWorth,
  splitClaims,
  TOO_MANY_CLAIMS,
  worthOf,
  type Stake,
} from '@/lib/stake/pool/pool';
import { StakeTabs } from '../StakeTabs';
import { useHeld } from '../use-held';
import { useStake, type Staking } from './hooks';

interface FormProps {
  staking: Staking;
  owner: string;
}

function StakeForm({ staking: { pool }, owner }: FormProps) {
  function plan({ units }: Amount): AmountPlan | string {
    const { shares, worth } = afterStaking(units, pool);
    if (shares === 0n) return BUYS_NO_SHARE.cause;
    return {
      messages: [stake(pool, owner, units)],
      out: [{ label: 'Your stake grows by', amount: worth }],
    };
  }

  return (
    <QueryView query={useHeld(pool, owner)}>
      {(held) => (
        <AmountForm label="Amount to stake" available={held} action="Review stake" plan={plan} />
      )}
    </QueryView>
  );
}

function UnstakeForm({ staking: { pool, clock }, owner, mine }: FormProps & { mine: Stake }) {
  function plan({ units }: Amount, percent: number | undefined): AmountPlan | string {
    const isFull = pool.unbonding !== null && mine.claims.length >= MAX_CLAIMS;
    if (isFull && sumOf(splitClaims(mine.claims, clock).ready) === 0n) {
      return `${TOO_MANY_CLAIMS.cause} Wait until one is ready.`;
    }
    const shares = percent === 100 ? mine.shares : sharesWorth(units, pool);
    const label = pool.unbonding
      ? `Yours after ${formatUnbonding(pool.unbonding, clock)}`
      : 'You receive';
    return {
      // Collecting makes room for one more claim.
      messages: [
        ...(isFull ? [collect(pool.address, owner)] : []),
        unstake(pool.address, owner, shares),
      ],
      out: [{ label, amount: worthOf(shares, pool) }],
    };
  }

  return (
    <AmountForm
      label="Amount to unstake"
      available={worthOf(mine.shares, pool)}
      action="Review unstake"
      plan={plan}
      byPercent
    />
  );
}

export default function PoolForms(props: FormProps) {
  const mine = useStake(props.staking, props.owner);
  return (
    <StakeTabs
      stake={<StakeForm {...props} />}
      unstake={
        <QueryView query={mine}>{(data) => <UnstakeForm {...props} mine={data} />}</QueryView>
      }
    />
  );
}
