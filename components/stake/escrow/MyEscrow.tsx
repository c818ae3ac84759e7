import { AmountText } from '@/components/chain/AmountText';
import { Timeline } from '@/components/chain/Timeline';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card, Columns } from '@/components/ui/Card';
import { Detail, Details } from '@/components/ui/Details';
import { Stack } from '@/components/ui/Stack';
import { Stat } from '@/components/ui/Stat';
import { claimEarned, restake, withdraw } from '@/lib/stake/escrow/messages';
import type { Release } from '@/lib/stake/escrow/queries';
import { PositionCard } from '../PositionCard';
import { Share } from '../Share';
import { WithPosition, type EscrowProps } from './WithPosition';

const MINTED_OR_BURNT =
  'Your voting power differs from your stake because some was minted or burnt. The stake is what you can take out.';

function MyRelease({ escrow, owner, withdrawable, locked, until }: EscrowProps & Release) {
  const { address, asset, period } = escrow;
  if (withdrawable + locked === 0n) return <p className="text-muted">Nothing is being released.</p>;
  return (
    <Stack>
      <Timeline
        span={{ from: until - period, until }}
        waiting="Fully released"
        ended="Fully released"
      />
      <Details>
        <Detail label="Still locked">
          <AmountText amount={{ units: locked, asset }} />
        </Detail>
        <Detail label="Ready to withdraw">
          <AmountText amount={{ units: withdrawable, asset }} />
        </Detail>
      </Details>
      <div className="grid grid-cols-2 items-start gap-3">
        <TransactionForm
          action="Withdraw"
          messages={withdrawable > 0n ? [withdraw(address, owner)] : 'Nothing has come free yet.'}
        />
        <TransactionForm action="Restake" tone="secondary" messages={[restake(address, owner)]} />
      </div>
    </Stack>
  );
}

export default function MyEscrow({ escrow, owner }: EscrowProps) {
  return (
    <WithPosition {...{ escrow, owner }}>
      {({ votes, staked, earned, release }) => (
        <Columns>
          <PositionCard
            title="Your voting power"
            pending={{ units: earned, asset: escrow.rewardAsset }}
            claim={claimEarned(escrow.address, owner)}
            note={votes !== staked && MINTED_OR_BURNT}
          >
            <Stat label="Voting power">
              <AmountText amount={{ units: votes, asset: escrow.votes.asset }} />
            </Stat>
            <Stat label="Share of all votes">
              <Share part={votes} whole={escrow.votes.supply} />
            </Stat>
            <Stat label="Staked">
              <AmountText amount={{ units: staked, asset: escrow.asset }} />
            </Stat>
          </PositionCard>
          <Card className="self-stretch" title="Release">
            <MyRelease {...{ escrow, owner }} {...release} />
          </Card>
        </Columns>
      )}
    </WithPosition>
  );
}
