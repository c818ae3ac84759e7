import { useIdentity } from '@/components/chain/ContractFacts';
import { TransactionForm } from '@/components/tx/TransactionForm';
import { Card } from '@/components/ui/Card';
import type { Evaluation } from '@/lib/jobs/engine/evaluate';
import { KIND_RULES, valueOf } from '@/lib/jobs/engine/kind';
import { externalsOf, type Program } from '@/lib/jobs/engine/program';
import { withAdvice } from '@/lib/jobs/errors';
import type { Inputs } from '@/lib/jobs/live';
import { evictJob, executeJob } from '@/lib/jobs/messages';
import { mayExecute, type Job } from '@/lib/jobs/queries';
import { CheckedField } from '../create/fields';
import { useJobs } from '../hooks';
import { OwnerActions } from './OwnerActions';

interface JobActionsProps {
  job: Job;
  me: string;
  program: Program | undefined;
  evaluation: Evaluation | undefined;
  hasExpired: boolean;
  inputs: Inputs;
  setInputs: (inputs: Inputs) => void;
}

function ExecuteForm({ job, me, program, evaluation, inputs, setInputs }: JobActionsProps) {
  const contract = useIdentity('jobs', useJobs()).data;
  const isPermitted = mayExecute(job, me);
  const wanted = (program && isPermitted ? externalsOf(program) : []).filter(
    ({ value, reinitialize }) => reinitialize === true || typeof value !== 'string',
  );

  function messages() {
    if (!isPermitted) return 'Only the executors that it names may execute it.';
    if (!contract || (program && !evaluation)) return 'Asking the chain…';
    const { value, mistake } = evaluation?.verdict ?? {};
    if (mistake && contract.artifact) return withAdvice(mistake);
    if (value && !value.due && !value.terminates) return 'Its condition does not hold now.';
    return [executeJob(contract, me, job.id, inputs)];
  }

  return (
    <TransactionForm messages={messages()} action="Execute now" tone="secondary">
      <p className="text-muted">
        A keeper does this once it is due. Whoever is first gets the reward.
      </p>
      {wanted.map((variable) => (
        <CheckedField
          key={variable.name}
          label={variable.name}
          hint={`${KIND_RULES[variable.kind].title}: ${variable.init_fn.selector} of ${variable.init_fn.url}`}
          value={inputs.get(variable.name) ?? ''}
          onChange={(text) => setInputs(new Map([...inputs, [variable.name, text]]))}
          read={(text) => valueOf(variable, text)}
        />
      ))}
    </TransactionForm>
  );
}

export default function JobActions(props: JobActionsProps) {
  const { job, me, hasExpired } = props;
  const jobs = useJobs();
  const isMine = job.owner === me;
  return (
    <>
      {job.status === 'pending' && !hasExpired && (
        <Card title="Execute by hand">
          <ExecuteForm {...props} />
        </Card>
      )}
      {job.status === 'pending' && hasExpired && !isMine && (
        <TransactionForm
          messages={[evictJob(jobs, me, job.id)]}
          action="Close it for a reward"
          tone="secondary"
        />
      )}
      {isMine && <OwnerActions job={job} />}
    </>
  );
}
