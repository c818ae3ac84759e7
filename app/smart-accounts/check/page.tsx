import { SectionHeader } from '@/components/shell/SectionHeader';
import { Checker } from '@/components/smart-accounts/check/Checker';
import { PageTitle } from '@/components/ui/PageTitle';

export default function CheckerPage() {
  return (
    <>
      <PageTitle>Check signatures</PageTitle>
      <SectionHeader section="smartAccounts" />
      <Checker />
    </>
  );
}
