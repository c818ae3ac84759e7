import { RequireContract } from '@/components/chain/RequireContract';
import { JobView } from '@/components/jobs/job/JobView';
import { BackLink } from '@/components/ui/Link';
import { PageTitle } from '@/components/ui/PageTitle';

export default function JobPage() {
  return (
    <>
      <PageTitle>Job</PageTitle>
      <BackLink href="/jobs">All jobs</BackLink>
      <RequireContract name="jobs" eager>
        <JobView />
      </RequireContract>
    </>
  );
}
