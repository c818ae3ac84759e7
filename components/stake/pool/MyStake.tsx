import { AmountText } from '@/components/chain/AmountText';
import { QueryView } from '@/components/chain/QueryView';
import { Card, Columns } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { least } from '@/lib/amount/decimal';
import { blocksInADay } from '@/lib/chain/clock';
import { worthOf } from '@/lib/stake/pool/pool';
import { claimRewards } from '@/lib/stake/rewards/messages';
import { isRunning } from '@/lib/stake/rewards/period';
import { PendingRewards } from '../PendingRewards';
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
          <Card title="Your stake">
            <Stack>
              <Details>
                <Detail label="Staked">
                  <AmountText amount={worthOf(shares, pool)} />
                </Detail>
                <Detail label="Share of all stakes">
                  <Share part={shares} whole={pool.shares} />
                </Detail>
                <Detail label="Next day, estimated">
                  <AmountText amount={{ units: nextDay(shares, staking), asset: rewards.asset }} />
                </Detail>
              </Details>
              <PendingRewards
                amount={{ units: pending, asset: rewards.asset }}
                claim={claimRewards(rewards.address, owner)}
              />
            </Stack>
          </Card>
          <Card title="Unbonding">
            <Claims {...{ staking, claims, owner }} />
          </Card>
        </Columns>
      )}
    </QueryView>
  );
}
