import { RequireContract } from '@/components/chain/RequireContract';
import { Overview } from '@/components/credit/overview/Overview';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function OverviewPage() {
  return (
    <>
      <PageTitle>Credit accounts</PageTitle>
      <SectionHeader section="credit" />
      <RequireContract name="creditManager" also={['accountNft']} eager>
        <Overview />
      </RequireContract>
    </>
  );
}
