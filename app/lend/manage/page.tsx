import { BankPage } from '@/components/lend/BankPage';
import { Manage } from '@/components/lend/manage/Manage';
import { SectionHeader } from '@/components/shell/SectionHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ManagePage() {
  return (
    <>
      <PageTitle>Manage the bank</PageTitle>
      <SectionHeader section="lend">Markets, prices, credit lines and roles.</SectionHeader>
      <BankPage>
        <Manage />
      </BankPage>
    </>
  );
}
