import { RequireContract } from '@/components/chain/RequireContract';
import { ManageView } from '@/components/reputation/manage/ManageView';
import { ReputationHeader } from '@/components/reputation/ReputationHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManageActivitiesPage() {
  return (
    <>
      <PageTitle>Manage activities</PageTitle>
      <ReputationHeader>The activities that count, and the chains that they ask.</ReputationHeader>
      <RequireContract name="activityManager" eager>
        <ManageView />
      </RequireContract>
    </>
  );
}
