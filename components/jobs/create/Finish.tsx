import { useRouter } from 'next/navigation';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import { Stack } from '@/components/ui/Stack';
import { useDebounced } from '@/components/ui/use-debounced';
import { useChainQuery } from '@/context/chain-query';
import { useAccount } from '@/context/wallet/provider';
import type { Amount } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import type { Rpc } from '@/lib/chain/rpc';
import { at } from '@/lib/jobs/draft/fields';
import { attempt, JobMistake, type Outcome } from '@/lib/jobs/engine/mistake';
import { withAdvice } from '@/lib/jobs/errors';
import { creationMistake, type Inputs } from '@/lib/jobs/live';
import { costOf, createJob, type NewJob, type Plan } from '@/lib/jobs/messages';
import type { Terms } from '@/lib/jobs/terms';
import { useBalances, useJobs } from '../hooks';
import { useEvaluation } from '../use-evaluation';
import { ProgramView, VerdictNotice } from '../ProgramView';
import { useWording, WordingFields } from '../WordingFields';
import { Cost } from './Cost';
import { CheckedField, ROW } from './fields';
import { useRewardAndDays } from './use-reward-and-days';

export interface FinishProps {
  plan: Outcome<Plan>;
  suggested: { name: string; description?: string | undefined; days?: bigint | undefined };
  /** It cannot finish in fewer. */
  leastDays?: bigint | undefined;
  inputs?: Inputs;
}

/** The contract's own check. It is undefined until there is an answer, and null for none. */
function useRefusal(plan: Plan | undefined) {
  const jobs = useJobs();
  const text = JSON.stringify(plan?.program ?? null);
  const isSettled = useDebounced(text) === text;
  const read =
    plan && isSettled ? (rpc: Rpc) => creationMistake(rpc, jobs, plan.program) : undefined;
  return useChainQuery([jobs, 'refusal', text], read, false).data;
}

function shortfall(total: readonly Amount[], balances: readonly Amount[] | undefined) {
  const held = ({ asset }: Amount) =>
    balances?.find((each) => each.asset.denom === asset.denom)?.units ?? 0n;
  const lacking = balances && total.find((amount) => amount.units > held(amount));
  return (
    lacking &&
    `This takes ${formatAmount(lacking)}, and you have ${formatAmount({ ...lacking, units: held(lacking) })}.`
  );
}

/** What every way of making a job ends in: how it stands now, its cost, and the review. */
export default function Finish({ terms, ...props }: FinishProps & { terms: Terms }) {
  const { plan, suggested, inputs } = props;
  const [jobs, router, me] = [useJobs(), useRouter(), useAccount()?.address];
  const { field, wording, blockedBy } = useWording({
    name: suggested.name,
    description: suggested.description ?? '',
    labels: [],
  });
  const { reward, days } = useRewardAndDays(terms, suggested.days, props.leastDays);
  const refusal = useRefusal(plan.value);
  const evaluation = useEvaluation(plan.value?.program, inputs).data;
  const balances = useBalances(me).data;

  const job = attempt((): NewJob => {
    if (!plan.value) throw new JobMistake(plan.mistake);
    return {
      ...plan.value,
      ...wording,
      reward: at('Reward', () => reward.read(reward.value)),
      days: at('Days', () => days.read(days.value)),
    };
  });

  function messages() {
    if (!job.value) return job.mistake;
    if (refusal) return withAdvice(refusal);
    return (
      blockedBy ??
      shortfall(costOf(terms, job.value).total, balances) ?? [
        createJob(jobs, me ?? '', terms, job.value),
      ]
    );
  }

  return (
    <Stack>
      <Card title="As things stand">
        {plan.value && evaluation ? (
          <Stack>
            <VerdictNotice verdict={refusal ? { mistake: refusal } : evaluation.verdict} />
            <ProgramView
              program={evaluation.program}
              scope={evaluation.scope}
              owner={me}
              isRecurring={plan.value.runs > 1n}
            />
          </Stack>
        ) : (
          <p className="foreign text-muted">{plan.mistake ?? 'Asking the chain…'}</p>
        )}
      </Card>
      <Card title="Create it">
        <TransactionForm
          messages={messages()}
          action="Review job"
          onSent={() => router.push('/jobs')}
        >
          <WordingFields field={field} />
          <div className={ROW}>
            <CheckedField
              label="Reward a run"
              hint="Pays a keeper’s fee."
              inputMode="decimal"
              {...reward}
            />
            <CheckedField label="Days until it expires" inputMode="numeric" {...days} />
          </div>
          {job.value && <Cost terms={terms} job={job.value} />}
        </TransactionForm>
      </Card>
    </Stack>
  );
}
