import { NewAccountForm } from '@/components/smart-accounts/NewAccountForm';
import { BackLink } from '@/components/ui/Link';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function NewAccountPage() {
  return (
    <>
      <PageTitle>New smart account</PageTitle>
      <BackLink href="/smart-accounts">All smart accounts</BackLink>
      <PageHeader title="New smart account">
        Only its owner can spend from it, and nobody can replace its code. You fund it next.
      </PageHeader>
      <NewAccountForm />
    </>
  );
}
