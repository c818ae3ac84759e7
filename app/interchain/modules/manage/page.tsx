import { ChosenChain } from '@/components/modules/ChosenChain';
import { Manage } from '@/components/modules/manage/Manage';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManageModulesPage() {
  return (
    <>
      <PageTitle>Manage modules</PageTitle>
      <PageHeader title="Modules">
        The client’s owner decides which contracts are modules, and who speaks for another chain.
      </PageHeader>
      <ChosenChain>
        <Manage />
      </ChosenChain>
    </>
  );
}
