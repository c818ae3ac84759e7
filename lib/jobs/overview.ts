import { firstPages } from '@/lib/overview/gather';
import type { Alert, Survey } from '@/lib/overview/survey';
import type { JobIndex, JobStatus } from './generated/jobs';
import { jobPath, listJobs, type Job } from './queries';

const alertOf = ({ id, name }: Job): Alert => ({
  id,
  urgency: 'failed',
  rank: -BigInt(id),
  title: `The job “${name}” has failed`,
  detail: 'It will not run again. Its page says why.',
  action: { label: 'Open the job', href: jobPath(id) },
  canDismiss: true,
});

export const survey: Survey = async ({ rpc, address: owner }) => {
  const { jobs } = rpc.chain.contracts;
  if (!jobs) return { holdings: [] };
  const list = (status: JobStatus) =>
    firstPages<Job, JobIndex>((after) => listJobs(rpc, jobs, { owner, status, after }));
  const [pending, failed] = await Promise.all([list('pending'), list('failed')]);
  return {
    holdings: pending.items.map(({ id, name, recurring }) => ({
      label: name,
      href: jobPath(id),
      note: `Job ${id}`,
      values: [recurring ? 'Recurring' : 'Waiting'],
    })),
    alerts: failed.items.map(alertOf),
    isPartial: pending.isPartial || failed.isPartial,
  };
};
