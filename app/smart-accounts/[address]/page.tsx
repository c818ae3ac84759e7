import { AccountView } from '@/components/smart-accounts/account/AccountView';
import { BackLink } from '@/components/ui/Link';
import { PageTitle } from '@/components/ui/PageTitle';

export default function SmartAccountPage() {
  return (
    <>
      <PageTitle>Smart account</PageTitle>
      <BackLink href="/smart-accounts">All smart accounts</BackLink>
      <AccountView />
    </>
  );
}
