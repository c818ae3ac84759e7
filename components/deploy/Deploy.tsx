'use client';

import { lazy, Suspense } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { ChainField } from '@/components/ibc/ChainField';
import { useChainInUrl } from '@/components/ibc/use-chain-in-url';
import { ReviewButton } from '@/components/tx/ReviewButton';
import { Card, Columns } from '@/components/ui/Card';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useDebounced } from '@/components/ui/use-debounced';
import { OnChain, useNetwork } from '@/context/network';
import { useChainAccount } from '@/context/wallet/chain-account';
import { readProblem } from '@/lib/chain/read-problem';
import { ChoicesForm } from './ChoicesForm';
import { deploymentOf, useChoices } from './use-choices';

const Steps = lazy(() => import('./Steps'));

function StepsOrPrompt() {
  const { chain } = useNetwork();
  const { data: account, error } = useChainAccount();
  const [choices] = useChoices();
  const isTyping = useDebounced(choices.name) !== choices.name;
  const deployment = account && deploymentOf(choices, chain, account.address);

  if (error) return <ProblemNotice problem={readProblem(error)} />;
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
  const { rpc, field } = useChainInUrl();
  return (
    <OnChain rpc={rpc}>
      <Columns>
        <Card title="Choices">
          <Stack>
            {field.choices.length > 1 && <ChainField {...field} />}
            <ChoicesForm />
          </Stack>
        </Card>
        <Card title="Steps and cost">
          <StepsOrPrompt key={rpc.chain.chainId} />
        </Card>
      </Columns>
    </OnChain>
  );
}
