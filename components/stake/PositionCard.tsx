import type { ReactNode } from 'react';
import { AmountText } from '@/components/chain/AmountText';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Stat, Stats } from '@/components/ui/Stat';
import type { Amount } from '@/lib/amount/amount';
import type { Message } from '@/lib/tx/message';

interface PositionCardProps {
  title: string;
  pending: Amount;
  claim: Message;
  note?: string | false;
  /** Each a `Stat`. */
  children: ReactNode;
}

/** What someone has staked, and the rewards that they can claim for it. */
export function PositionCard({ title, pending, claim, note, children }: PositionCardProps) {
  return (
    <Card title={title}>
      <TransactionForm
        action="Claim rewards"
        messages={pending.units > 0n ? [claim] : 'You have no rewards to claim.'}
      >
        <Stats narrow>
          {children}
          <Stat label="Pending rewards">
            <AmountText amount={pending} />
          </Stat>
        </Stats>
        {note && <p className="text-xs text-muted">{note}</p>}
      </TransactionForm>
    </Card>
  );
}
