import { RequireContract } from '@/components/chain/RequireContract';
import { Overview } from '@/components/reputation/Overview';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ReputationPage() {
  return (
    <>
      <PageTitle>Reputation</PageTitle>
      <SectionHeader section="reputation" />
      <RequireContract name="activityManager" also={['reputation']} eager>
        <Overview />
      </RequireContract>
    </>
  );
}
