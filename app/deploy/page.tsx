import { Suspense } from 'react';
import { Deploy } from '@/components/deploy/Deploy';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function DeployPage() {
  return (
    <>
      <PageTitle>Deploy</PageTitle>
      <PageHeader title="Deploy">Put Orrery’s contracts on a chain, from your wallet.</PageHeader>
      <Suspense>
        <Deploy />
      </Suspense>
    </>
  );
}
