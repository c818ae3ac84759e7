import { RequireContract } from '@/components/chain/RequireContract';
import { Manage } from '@/components/credit/manage/Manage';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManagePage() {
  return (
    <>
      <PageTitle>Manage credit accounts</PageTitle>
      <SectionHeader section="credit" />
      <RequireContract name="creditManager" eager>
        <Manage />
      </RequireContract>
    </>
  );
}
