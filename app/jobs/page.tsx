import { Suspense } from 'react';
import { RequireContract } from '@/components/chain/RequireContract';
import { JobList } from '@/components/jobs/JobList';
import { TemplateLinks } from '@/components/jobs/TemplateLinks';
import { ButtonLink } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';
import { PageTitle } from '@/components/ui/PageTitle';

const BUILD = (
  <ButtonLink href="/jobs/new" tone="primary">
    Build a job
  </ButtonLink>
);

export default function JobsPage() {
  return (
    <>
      <PageTitle>Jobs</PageTitle>
      <PageHeader title="Jobs" action={BUILD}>
        When this holds, do that. A job spends only its own funds, and rewards the keeper that
        executes it.
      </PageHeader>
      <RequireContract name="jobs" eager>
        <TemplateLinks />
        <Suspense>
          <JobList />
        </Suspense>
      </RequireContract>
    </>
  );
}
