import { SectionHeader } from '@/components/shell/SectionHeader';
import { AccountList } from '@/components/smart-accounts/AccountList';
import { ButtonLink } from '@/components/ui/Button';
import { PageTitle } from '@/components/ui/PageTitle';

const CREATE = (
  <ButtonLink href="/smart-accounts/new" tone="primary">
    New account
  </ButtonLink>
);

export default function AccountListPage() {
  return (
    <>
      <PageTitle>Smart accounts</PageTitle>
      <SectionHeader section="smartAccounts" action={CREATE} />
      <AccountList />
    </>
  );
}
