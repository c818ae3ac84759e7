import { ContractConsole } from '@/components/console/ContractConsole';
import { BackLink } from '@/components/ui/Link';
import { PageTitle } from '@/components/ui/PageTitle';

export default function ContractPage() {
  return (
    <>
      <PageTitle>Contract</PageTitle>
      <BackLink href="/console">Console</BackLink>
      <ContractConsole />
    </>
  );
}
