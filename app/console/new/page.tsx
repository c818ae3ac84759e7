import { Instantiate } from '@/components/console/Instantiate';
import { BackLink } from '@/components/ui/Link';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

export default function InstantiatePage() {
  return (
    <>
      <PageTitle>Instantiate</PageTitle>
      <BackLink href="/console">Console</BackLink>
      <PageHeader title="Instantiate">Create a contract from code that is on the chain.</PageHeader>
      <Instantiate />
    </>
  );
}
