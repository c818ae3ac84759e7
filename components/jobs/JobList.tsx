'use client';

import { useState } from 'react';
import { PagedView } from '@/components/chain/PagedView';
import { Time } from '@/components/chain/Time';
import { CARD } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Link } from '@/components/ui/Link';
import { Stack } from '@/components/ui/Stack';
import { Tabs } from '@/components/ui/Tabs';
import { useChoiceInUrl } from '@/components/ui/use-choice-in-url';
import { useChainPages } from '@/context/chain-pages';
import { useAccount } from '@/context/wallet/provider';
import type { JobIndex } from '@/lib/jobs/generated/jobs';
import { expiryOf, jobPath, listJobs, STATUSES, type Job } from '@/lib/jobs/queries';
import { count } from '@/lib/text/words';
import { useJobs } from './hooks';
import { STATUS_LOOKS, StatusBadge } from './StatusBadge';

const STATUS_TABS = STATUSES.map((value) => ({ value, label: STATUS_LOOKS[value].title }));
const OWNER_TABS = [
  { value: 'mine', label: 'Yours' },
  { value: 'all', label: 'Everyone’s' },
];

function JobItem({ job }: { job: Job }) {
  return (
    <Link href={jobPath(job.id)} className={`${CARD} flex flex-col gap-1 p-4 hover:border-accent`}>
      <span className="flex items-start justify-between gap-3">
        <span className="min-w-0 text-base font-semibold foreign">{job.name}</span>
        <StatusBadge status={job.status} />
      </span>
      {job.description && <span className="line-clamp-2 foreign">{job.description}</span>}
      <span className="text-xs text-muted">
        Job {job.id} · {job.recurring ? 'Recurring' : 'Once'}
        {job.runs !== undefined && ` · ${count(job.runs, 'run')} so far`}
        {job.status === 'pending' && (
          <>
            {' '}
            · Expires <Time millis={Number(expiryOf(job)) * 1_000} />
          </>
        )}
      </span>
    </Link>
  );
}

export function JobList() {
  const jobs = useJobs();
  const me = useAccount()?.address;
  const [status, setStatus] = useChoiceInUrl('status', STATUSES);
  const [whose, setWhose] = useState('mine');
  const owner = whose === 'mine' ? me : undefined;
  const query = useChainPages<Job, JobIndex>([jobs, 'list', status, owner], (rpc, after) =>
    listJobs(rpc, jobs, { owner, status, after }),
  );
  const empty = (
    <EmptyState title={`No ${STATUS_LOOKS[status].title.toLowerCase()} jobs`}>
      {status === 'pending'
        ? 'Start from a template, or build your own.'
        : 'Jobs come here when they end.'}
    </EmptyState>
  );

  return (
    <Stack>
      <h2 className="text-base font-semibold">{owner ? 'Your jobs' : 'All jobs'}</h2>
      <div className="flex flex-wrap justify-between gap-2">
        <Tabs label="Status" tabs={STATUS_TABS} value={status} onChange={setStatus} />
        {me && <Tabs label="Owner" tabs={OWNER_TABS} value={whose} onChange={setWhose} />}
      </div>
      <PagedView query={query} empty={empty}>
        {(items) => (
          <ul aria-label="Jobs" className="flex flex-col gap-3">
            {items.map((job) => (
              <li key={job.id}>
                <JobItem job={job} />
              </li>
            ))}
          </ul>
        )}
      </PagedView>
    </Stack>
  );
}
