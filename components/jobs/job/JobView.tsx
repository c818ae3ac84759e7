'use client';

import { lazy, Suspense, useState } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { useChainTime } from '@/components/chain/use-chain-time';
import { usePathSegments } from '@/components/chain/use-path-segments';
import { Card, Columns } from '@/components/ui/Card';
import { EmptyState } from '@/components/ui/EmptyState';
import { Notice } from '@/components/ui/Notice';
import { PageHeader } from '@/components/ui/PageHeader';
import { RawDisclosure } from '@/components/ui/RawDisclosure';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useAccount } from '@/context/wallet/provider';
import { readProgram } from '@/lib/jobs/engine/program';
import type { Inputs } from '@/lib/jobs/live';
import { expiryOf, readJob, type Job } from '@/lib/jobs/queries';
import { useJobs, useTerms } from '../hooks';
import { ProgramView, VerdictNotice } from '../ProgramView';
import { StatusBadge } from '../StatusBadge';
import { useEvaluation } from '../use-evaluation';
import { JobFacts } from './JobFacts';
import { Runs } from './Runs';

const JobActions = lazy(() => import('./JobActions'));

function Loaded({ job }: { job: Job }) {
  const me = useAccount()?.address;
  const [inputs, setInputs] = useState<Inputs>(new Map());
  const program = readProgram(job);
  const hasExpired = (useChainTime() ?? 0) >= Number(expiryOf(job)) * 1_000;
  const isLive = job.status === 'pending' && !hasExpired;
  const { data } = useEvaluation(isLive ? program : undefined, inputs);
  const evaluation = isLive ? (data ?? undefined) : undefined;

  return (
    <>
      <PageHeader title={job.name} action={<StatusBadge status={job.status} />}>
        <span className="foreign">{job.description}</span>
      </PageHeader>
      <Columns>
        <Stack>
          <Card title="What it does">
            <Stack>
              {evaluation && <VerdictNotice verdict={evaluation.verdict} />}
              {job.ending && <Notice tone="neutral" title={`It has ended. ${job.ending}.`} />}
              {job.status === 'pending' && hasExpired && (
                <Notice tone="warn" title="It has expired, and cannot run again." />
              )}
              {program ? (
                <ProgramView
                  program={program}
                  scope={evaluation?.scope}
                  owner={job.owner}
                  isRecurring={job.recurring}
                />
              ) : (
                <Notice tone="warn" title="Orrery cannot read this job." />
              )}
              <RawDisclosure label="As the contract holds it">
                {[
                  job.vars,
                  ...job.executions.flatMap(({ condition, msgs }) => [condition, msgs]),
                  job.terminate_condition,
                ].join('\n\n')}
              </RawDisclosure>
            </Stack>
          </Card>
          {job.runs !== undefined && <Runs job={job} />}
        </Stack>
        <Stack>
          <JobFacts job={job} />
          <Suspense>
            {me && (
              <JobActions
                key={me}
                {...{ job, me, program, evaluation, hasExpired, inputs, setInputs }}
              />
            )}
          </Suspense>
        </Stack>
      </Columns>
    </>
  );
}

export function JobView() {
  const jobs = useJobs();
  const [, id = ''] = usePathSegments();
  // Started here, so that it does not wait for the job.
  useTerms();
  return (
    <QueryView query={useChainQuery([jobs, 'job', id], (rpc) => readJob(rpc, jobs, id))}>
      {(job) =>
        job ? (
          <Loaded key={job.id} job={job} />
        ) : (
          <>
            <PageHeader title="Job" />
            <EmptyState title="No such job">
              This network has no job with the number {id}.
            </EmptyState>
          </>
        )
      }
    </QueryView>
  );
}
