import { AmountText } from '@/components/chain/AmountText';
import { QueryView } from '@/components/chain/QueryView';
import { Card, Columns } from '@/components/ui/Card';
import { Stat } from '@/components/ui/Stat';
import { least } from '@/lib/amount/decimal';
import { blocksInADay } from '@/lib/chain/clock';
import { worthOf } from '@/lib/stake/pool/pool';
import { claimRewards } from '@/lib/stake/rewards/messages';
import { isRunning } from '@/lib/stake/rewards/period';
import { PositionCard } from '../PositionCard';
import { Share } from '../Share';
import { Claims } from './Claims';
import { useStake, type Staking } from './hooks';

function nextDay(shares: bigint, { pool, rewards, clock }: Staking): bigint {
  if (pool.shares === 0n || !isRunning(rewards, clock)) return 0n;
  const blocks = least(blocksInADay(clock), BigInt(rewards.finish) - clock.height);
  return (rewards.rate * blocks * shares) / pool.shares;
}

export default function MyStake({ staking, owner }: { staking: Staking; owner: string }) {
  const { pool, rewards } = staking;
  return (
    <QueryView query={useStake(staking, owner)}>
      {({ shares, claims, pending }) => (
        <Columns>
          <PositionCard
            title="Your stake"
            pending={{ units: pending, asset: rewards.asset }}
            claim={claimRewards(rewards.address, owner)}
          >
            <Stat label="Staked">
              <AmountText amount={worthOf(shares, pool)} />
            </Stat>
            <Stat label="Share of all stakes">
              <Share part={shares} whole={pool.shares} />
            </Stat>
            <Stat label="Next day, estimated">
              <AmountText amount={{ units: nextDay(shares, staking), asset: rewards.asset }} />
            </Stat>
          </PositionCard>
          <Card className="self-stretch" title="Unbonding">
            <Claims {...{ staking, claims, owner }} />
          </Card>
        </Columns>
      )}
    </QueryView>
  );
}
