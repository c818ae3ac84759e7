import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { QueryError } from '@/lib/chain/errors';
import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { DAY_SECONDS } from '@/lib/text/chain-time';
import { PROGRAM_FIELDS } from './engine/program';
import type { JobIndex, JobStatus, QueryMsg } from './generated/jobs';

export const STATUSES = ['pending', 'executed', 'failed', 'cancelled', 'evicted'] as const;

const PAGE_SIZE = 10;

const jobSchema = v.object({
  id: v.pipe(v.string(), v.digits()),
  owner: v.string(),
  account: v.string(),
  funding_account: v.nullish(v.string()),
  name: v.string(),
  description: v.string(),
  labels: v.array(v.string()),
  status: v.picklist(STATUSES),
  ...PROGRAM_FIELDS,
  recurring: v.boolean(),
  reward: v.pipe(wireInteger, v.minValue(1n)),
  duration_days: wireInteger,
  created_at_time: wireInteger,
  // Only our contract has these.
  executors: v.optional(v.array(v.string()), []),
  rewards_left: v.optional(wireInteger),
  runs: v.optional(v.number()),
  ending: v.nullish(v.string()),
});

const runSchema = v.object({
  number: v.number(),
  height: wireInteger,
  time: wireInteger,
  executor: v.string(),
  execution: v.number(),
  error: v.nullish(v.string()),
});

export type Job = v.InferOutput<typeof jobSchema>;
export type Run = v.InferOutput<typeof runSchema>;

export const jobPath = (id: string): string => `/jobs/${id}`;

/** Seconds. */
export const expiryOf = (job: Job): bigint => job.created_at_time + job.duration_days * DAY_SECONDS;

export const mayExecute = ({ executors }: Job, address: string): boolean =>
  executors.length === 0 || executors.includes(address);

/** Null if there is no such job. */
export async function readJob(rpc: Rpc, jobs: string, id: string): Promise<Job | null> {
  if (!/^\d{1,19}$/.test(id)) return null;
  const query: QueryMsg = { query_job: { id } };
  try {
    return (await queryContract(rpc, jobs, query, v.object({ job: jobSchema }))).job;
  } catch (error) {
    if (error instanceof QueryError && /not ?found|does not exist/i.test(error.message))
      return null;
    throw error;
  }
}

interface Filter {
  owner?: string | undefined;
  status: JobStatus;
  after?: JobIndex | undefined;
  limit?: number;
}

/** The highest reward first, then the newest. */
export async function listJobs(
  rpc: Rpc,
  jobs: string,
  { owner, status, after, limit = PAGE_SIZE }: Filter,
): Promise<Page<Job, JobIndex>> {
  const query: QueryMsg = { query_jobs: { owner, job_status: status, start_after: after, limit } };
  const { jobs: items } = await queryContract(
    rpc,
    jobs,
    query,
    v.object({ jobs: v.array(jobSchema) }),
  );
  const last = items.at(-1);
  const hasMore = last && items.length >= limit && last.id !== after?._1;
  return { items, next: hasMore ? { _0: String(last.reward), _1: last.id } : undefined };
}

/** Newest first. Only our contract keeps them. */
export async function listRuns(
  rpc: Rpc,
  jobs: string,
  id: string,
  after?: number,
): Promise<Page<Run, number>> {
  const query: QueryMsg = { query_runs: { id, start_after: after, limit: PAGE_SIZE } };
  const { runs } = await queryContract(rpc, jobs, query, v.object({ runs: v.array(runSchema) }));
  const last = runs.at(-1)?.number ?? 0;
  return { items: runs, next: last > 1 ? last : undefined };
}
