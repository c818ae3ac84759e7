import { AccountsHeader } from '@/components/smart-accounts/AccountsHeader';
import { AccountList } from '@/components/smart-accounts/AccountList';
import { PageTitle } from '@/components/ui/PageTitle';

export default function AccountListPage() {
  return (
    <>
      <PageTitle>Smart accounts</PageTitle>
      <AccountsHeader />
      <AccountList />
    </>
  );
}
