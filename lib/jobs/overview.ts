import type { Rpc } from '@/lib/chain/rpc';
import { firstPages } from '@/lib/overview/gather';
import type { Alert, Survey } from '@/lib/overview/survey';
import type { JobIndex, JobStatus } from './generated/jobs';
import { jobPath, listJobs, listRuns, type Job } from './queries';

const alertOf = ({ id, name }: Job): Alert => ({
  id,
  urgency: 'failed',
  rank: -BigInt(id),
  title: `The job “${name}” has failed`,
  detail: 'It will not run again. Its page says why.',
  action: { label: 'Open the job', href: jobPath(id) },
  canDismiss: true,
});

/** A recurring job goes on after a run that failed. Only our contract keeps its runs. */
async function missedRun(rpc: Rpc, jobs: string, job: Job): Promise<Alert[]> {
  const [last] = job.runs ? (await listRuns(rpc, jobs, job.id)).items : [];
  if (!last?.error) return [];
  const title = `The last run of “${job.name}” failed`;
  return [
    {
      ...alertOf(job),
      id: `${job.id} ${last.number}`,
      title,
      detail: 'It will run again. Its page says what went wrong.',
    },
  ];
}

export const survey: Survey = async ({ rpc, address: owner }) => {
  const { jobs } = rpc.chain.contracts;
  if (!jobs) return { holdings: [] };
  const list = (status: JobStatus) =>
    firstPages<Job, JobIndex>((after) => listJobs(rpc, jobs, { owner, status, after }));
  const [pending, failed] = await Promise.all([list('pending'), list('failed')]);
  const missed = await Promise.all(pending.items.map((job) => missedRun(rpc, jobs, job)));
  return {
    holdings: pending.items.map(({ id, name, recurring }) => ({
      label: name,
      href: jobPath(id),
      note: `Job ${id}`,
      values: [recurring ? 'Recurring' : 'Waiting'],
    })),
    alerts: [...failed.items.map(alertOf), ...missed.flat()],
    isPartial: pending.isPartial || failed.isPartial,
  };
};
