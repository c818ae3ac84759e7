import { AccountsHeader } from '@/components/smart-accounts/AccountsHeader';
import { Checker } from '@/components/smart-accounts/check/Checker';
import { PageTitle } from '@/components/ui/PageTitle';

export default function CheckerPage() {
  return (
    <>
      <PageTitle>Check signatures</PageTitle>
      <AccountsHeader />
      <Checker />
    </>
  );
}
