import { lazy, Suspense, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/EmptyState';
import { TextLink } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import type { Standing } from '@/lib/lend/health';
import { summaryOf } from '@/lib/lend/summary';
import { WithStanding } from '../WithStanding';
import { Entries } from './Entries';
import { Overview } from './Overview';

const WhatIf = lazy(() => import('./WhatIf'));

function Details({ standing, isMine }: { standing: Standing; isMine: boolean }) {
  const [asksWhatIf, setAsksWhatIf] = useState(false);
  const summary = summaryOf(standing);
  if (summary.deposits.length + summary.debts.length === 0) {
    return (
      <EmptyState title="Nothing deposited or borrowed">
        {isMine
          ? 'Choose a market below to deposit. A deposit earns interest, and lets you borrow.'
          : 'This address has no position in the bank.'}
      </EmptyState>
    );
  }
  const whatIf = summary.debts.length > 0 && (
    <Button size="small" aria-expanded={asksWhatIf} onClick={() => setAsksWhatIf(!asksWhatIf)}>
      What if…
    </Button>
  );
  return (
    <Stack>
      <Overview {...{ standing, summary, isMine }} aside={whatIf} />
      {isMine && whatIf && (
        <p className="text-muted">
          <TextLink href="/jobs/new/protect-loan">Protect my loan</TextLink> with a job that repays
          when health falls.
        </p>
      )}
      <Suspense>{whatIf && asksWhatIf && <WhatIf standing={standing} />}</Suspense>
      <Entries {...{ standing, summary, isMine }} />
    </Stack>
  );
}

export default function Position({ address, isMine }: { address: string; isMine: boolean }) {
  return (
    <WithStanding address={address}>
      {(standing) => <Details standing={standing} isMine={isMine} />}
    </WithStanding>
  );
}
