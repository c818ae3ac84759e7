import { SectionHeader } from '@/components/shell/SectionHeader';
import { Submit } from '@/components/smart-accounts/submit/Submit';
import { PageTitle } from '@/components/ui/PageTitle';

export default function SubmitPage() {
  return (
    <>
      <PageTitle>Submit a signed action</PageTitle>
      <SectionHeader section="smartAccounts" />
      <Submit />
    </>
  );
}
