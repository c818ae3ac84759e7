import { Address } from '@/components/chain/Address';
import { PagedView } from '@/components/chain/PagedView';
import { Time } from '@/components/chain/Time';
import { Badge } from '@/components/ui/Badge';
import { Card } from '@/components/ui/Card';
import { useChainPages } from '@/context/chain-pages';
import { runErrorWords } from '@/lib/jobs/errors';
import { listRuns, type Job, type Run } from '@/lib/jobs/queries';
import { useJobs } from '../hooks';

export function Runs({ job }: { job: Job }) {
  const jobs = useJobs();
  const query = useChainPages<Run, number>([jobs, 'runs', job.id, String(job.runs)], (rpc, after) =>
    listRuns(rpc, jobs, job.id, after),
  );
  return (
    <Card title="Runs">
      <PagedView query={query} empty={<p className="text-muted">It has not run.</p>}>
        {(runs) => (
          <ul className="divide-y">
            {runs.map((run) => (
              <li key={run.number} className="py-2 first:pt-0 last:pb-0">
                <p className="flex justify-between gap-3">
                  <span className="font-medium">
                    Run {run.number}
                    {job.executions.length > 1 && `, rule ${run.execution + 1}`}
                  </span>
                  <Badge tone={run.error ? 'bad' : 'good'}>
                    {run.error ? 'Failed' : 'Succeeded'}
                  </Badge>
                </p>
                {run.error && <p className="foreign">{runErrorWords(run.error)}</p>}
                <p className="text-xs text-muted">
                  <Time millis={Number(run.time) * 1_000} />, in block{' '}
                  {run.height.toLocaleString('en-US')}, by <Address address={run.executor} />
                </p>
              </li>
            ))}
          </ul>
        )}
      </PagedView>
    </Card>
  );
}
