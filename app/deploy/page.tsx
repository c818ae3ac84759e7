import { Deploy } from '@/components/deploy/Deploy';
import { PageHeader } from '@/components/ui/PageHeader';

export const metadata = { title: 'Deploy' };

export default function DeployPage() {
  return (
    <>
      <PageHeader title="Deploy">
        Put Orrery’s contracts on this chain, from your wallet.
      </PageHeader>
      <Deploy />
    </>
  );
}
