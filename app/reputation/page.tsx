import { RequireContract } from '@/components/chain/RequireContract';
import { Overview } from '@/components/reputation/Overview';
import { ReputationHeader } from '@/components/reputation/ReputationHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ReputationPage() {
  return (
    <>
      <PageTitle>Reputation</PageTitle>
      <ReputationHeader>
        One score for what your addresses hold, here and on other chains.
      </ReputationHeader>
      <RequireContract name="activityManager" also={['reputation']} eager>
        <Overview />
      </RequireContract>
    </>
  );
}
