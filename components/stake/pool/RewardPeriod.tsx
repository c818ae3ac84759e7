import { AmountText } from '@/components/chain/AmountText';
import { Timeline } from '@/components/chain/Timeline';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { formatBlock, formatBlocks, timeOfBlock } from '@/lib/chain/clock';
import { isRunning } from '@/lib/stake/rewards/period';
import type { Staking } from './hooks';

export function RewardPeriod({ rewards, clock }: Staking) {
  const { finish, blocks, rate, asset } = rewards;
  const running = isRunning(rewards, clock);
  const span = { from: timeOfBlock(finish - blocks, clock), until: timeOfBlock(finish, clock) };
  return (
    <Stack>
      {running ? (
        <Timeline span={span} waiting="Ends" ended="Ending" estimated />
      ) : (
        <p className="font-medium">
          {finish === 0 ? 'No period has been funded yet.' : 'The last period has ended.'} Nothing
          is earned until the owner funds one.
        </p>
      )}
      <Details>
        <Detail label="Rate">
          <AmountText amount={{ units: running ? rate : 0n, asset }} /> a block
        </Detail>
        <Detail label="Length">{formatBlocks(blocks, clock)}</Detail>
        {finish > 0 && <Detail label="Last block">{formatBlock(finish)}</Detail>}
      </Details>
      <p className="text-xs text-muted">
        Rewards count blocks. Times are estimates from the latest ones.
      </p>
    </Stack>
  );
}
