import type { Amount } from '@/lib/amount/amount';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import { writeProgram, type Program } from './engine/program';
import type { ExecuteMsg as AccountMsg } from './generated/job-account';
import type { ExecuteMsg } from './generated/jobs';
import type { Inputs } from './live';
import { feesFor, type Terms, type Wording } from './terms';

/** What a template or the builder decides. */
export interface Plan {
  program: Program;
  /** For the job's own account. */
  funds: readonly Amount[];
  /** The most times that it runs. */
  runs: bigint;
  executors?: readonly string[];
}

export interface NewJob extends Plan, Wording {
  /** For each run. */
  reward: Amount;
  days: bigint;
}

function summed(amounts: readonly Amount[]): Amount[] {
  const totals = new Map<string, Amount>();
  for (const { asset, units } of amounts) {
    totals.set(asset.denom, { asset, units: units + (totals.get(asset.denom)?.units ?? 0n) });
  }
  return [...totals.values()].filter(({ units }) => units > 0n);
}

export function costOf(terms: Terms, job: Pick<NewJob, 'reward' | 'days' | 'runs' | 'funds'>) {
  const { asset, units } = job.reward;
  const fees = { asset, units: feesFor(terms, job.days, units) };
  const rewards = { asset, units: units * job.runs };
  return { fees, rewards, total: summed([fees, rewards, ...job.funds]) };
}

const call: Execute<ExecuteMsg> = execute;

export function createJob(jobs: string, owner: string, terms: Terms, job: NewJob): Message {
  const { name, description, labels, executors = [] } = job;
  const { fees, rewards, total } = costOf(terms, job);
  const fields = {
    name,
    description,
    labels,
    ...writeProgram(job.program),
    recurring: job.runs > 1n,
    reward: String(job.reward.units),
    operational_amount: String(fees.units + rewards.units),
    duration_days: String(job.days),
    ...(executors.length > 0 && { executors: [...executors] }),
  };
  return call(jobs, owner, { create_job: fields }, total);
}

export const updateJob = (jobs: string, owner: string, id: string, wording: Wording): Message =>
  call(jobs, owner, { update_job: { id, ...wording } });

export const cancelJob = (jobs: string, owner: string, id: string): Message =>
  call(jobs, owner, { delete_job: { id } });

export const fundJob = (jobs: string, owner: string, id: string, rewards: Amount): Message =>
  call(jobs, owner, { fund_job: { id } }, [rewards]);

export const evictJob = (jobs: string, sender: string, id: string): Message =>
  call(jobs, sender, { evict_job: { id } });

/** Our contract can be asked to fail for a job that is not due, so that the review says so. */
export function executeJob(
  jobs: { address: string; artifact: string | undefined },
  sender: string,
  id: string,
  inputs: Inputs = new Map(),
): Message {
  const given = [...inputs].map(([name, input]) => ({ name, input }));
  return call(jobs.address, sender, {
    execute_job: {
      id,
      ...(given.length > 0 && { external_inputs: given }),
      ...(jobs.artifact === 'jobs' && { only_if_due: true }),
    },
  });
}

export function withdrawCoins(account: string, owner: string, denoms: readonly string[]): Message {
  const assets = denoms.map((native) => ({ native }));
  const msg: AccountMsg = { warp_msgs: { msgs: [{ withdraw_assets: { asset_infos: assets } }] } };
  return execute(account, owner, msg);
}
