'use client';

import { lazy, Suspense } from 'react';
import { ReviewButton } from '@/components/tx/ReviewButton';
import { Card, Columns } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import { useDebounced } from '@/components/ui/use-debounced';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import { ChoicesForm } from './ChoicesForm';
import { deploymentOf, useChoices } from './use-choices';

const Steps = lazy(() => import('./Steps'));

function StepsOrPrompt() {
  const { chain } = useNetwork();
  const account = useAccount();
  const [choices] = useChoices();
  const isTyping = useDebounced(choices.name) !== choices.name;
  const deployment = account && deploymentOf(choices, chain, account.address);

  if (!account || typeof deployment !== 'object') {
    return (
      <div className="flex flex-col gap-4">
        <p className="text-muted">
          Each step is priced before you sign anything. Code that is already on the chain is reused.
        </p>
        <ReviewButton blockedBy={typeof deployment === 'string' ? deployment : undefined}>
          Deploy
        </ReviewButton>
      </div>
    );
  }
  return (
    <Suspense fallback={<Skeleton rows={2} />}>
      {isTyping ? <Skeleton rows={2} /> : <Steps account={account} deployment={deployment} />}
    </Suspense>
  );
}

export function Deploy() {
  return (
    <Columns>
      <Card title="Choices">
        <ChoicesForm />
      </Card>
      <Card title="Steps and cost">
        <StepsOrPrompt />
      </Card>
    </Columns>
  );
}
