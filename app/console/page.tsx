import { ConsoleHome } from '@/components/console/ConsoleHome';
import { ButtonLink } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

const CREATE = (
  <ButtonLink href="/console/new" tone="primary">
    Instantiate
  </ButtonLink>
);

export default function ConsolePage() {
  return (
    <>
      <PageTitle>Console</PageTitle>
      <PageHeader title="Console" action={CREATE}>
        Inspect, query and call any contract.
      </PageHeader>
      <ConsoleHome />
    </>
  );
}
