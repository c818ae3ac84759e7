import { RequireContract } from '@/components/chain/RequireContract';
import { ManageView } from '@/components/reputation/manage/ManageView';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManageActivitiesPage() {
  return (
    <>
      <PageTitle>Manage activities</PageTitle>
      <SectionHeader section="reputation">
        The activities that count, and the chains that they ask.
      </SectionHeader>
      <RequireContract name="activityManager" eager>
        <ManageView />
      </RequireContract>
    </>
  );
}
