import { ChosenChain } from '@/components/modules/ChosenChain';
import { Overview } from '@/components/modules/Overview';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ModulesPage() {
  return (
    <>
      <PageTitle>Modules</PageTitle>
      <PageHeader title="Modules">
        Vote in another chain’s poll, or ask that chain anything. A registered module sends it, and
        is called back with the result.
      </PageHeader>
      <ChosenChain>
        <Overview />
      </ChosenChain>
    </>
  );
}
