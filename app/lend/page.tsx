import { BankPage } from '@/components/lend/BankPage';
import { Dashboard } from '@/components/lend/Dashboard';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function LendPage() {
  return (
    <>
      <PageTitle>Lend and borrow</PageTitle>
      <SectionHeader section="lend" />
      <BankPage>
        <Dashboard />
      </BankPage>
    </>
  );
}
