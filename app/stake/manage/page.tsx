import { SectionHeader } from '@/components/shell/SectionHeader';
import { ManageView } from '@/components/stake/manage/ManageView';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManageStakingPage() {
  return (
    <>
      <PageTitle>Manage staking</PageTitle>
      <SectionHeader section="stake">
        Who has each role, and the forms for those who do.
      </SectionHeader>
      <ManageView />
    </>
  );
}
