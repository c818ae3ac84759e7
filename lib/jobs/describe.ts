import * as v from 'valibot';
import { assetOf } from '@/lib/amount/amount';
import { remainder } from '@/lib/amount/decimal';
import type {
  ContractCall,
  ContractDescriber,
  Describe,
  DescribeContext,
} from '@/lib/tx/describer';
import type { Description } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';
import { describeActions } from './describe-actions';
import { describeNewJob } from './describe-creation';
import { jsonIn } from './engine/fill';
import { externalsOf, PROGRAM_FIELDS, readProgram } from './engine/program';
import { JOB_ERRORS } from './errors';
import { evaluateNow, given } from './live';
import { jobPath, readJob, type Job } from './queries';
import { readTerms, cancellationFee, type Terms } from './terms';

interface Subject extends ContractCall {
  job: Job;
  terms: Terms;
  context: DescribeContext;
}

type Details = Pick<Description, 'rows' | 'warnings'>;

const id = v.string();

/** Describes a message about one job. `title` has `{}` for the job's number. */
function aboutJob<Entries extends v.ObjectEntries>(
  name: string,
  title: string,
  entries: Entries,
  details: (
    fields: v.InferOutput<v.StrictObjectSchema<Entries, undefined>>,
    subject: Subject,
  ) => Details | Promise<Details>,
): Describe<ContractCall> {
  return variant(name, entries, async (fields, call, context) => {
    const number = v.parse(v.object({ id }), fields).id;
    const [job, terms] = await Promise.all([
      readJob(context.rpc, call.contract, number),
      readTerms(context.rpc, call.contract),
    ]).catch(() => [undefined, undefined] as const);
    const heading = title.replace('{}', () => number);
    if (!job) return undefined;
    const { rows, warnings } = await details(fields, { ...call, job, terms, context });
    return {
      title: heading,
      rows: [{ label: 'Job', text: job.name }, ...rows],
      warnings,
      link: { label: 'The job', href: jobPath(job.id) },
    };
  });
}

const feeRow = (label: string, units: bigint, { terms, context }: Subject) => ({
  label,
  amount: { units, asset: assetOf(context.rpc.chain, terms.fee_denom) },
});

const inputs = v.nullish(v.array(v.strictObject({ name: v.string(), input: v.string() })), []);

const describeRun = aboutJob(
  'execute_job',
  'Execute job {}',
  { id, external_inputs: inputs, only_if_due: v.nullish(v.boolean()) },
  async ({ external_inputs: reported }, subject) => {
    const { job, contract, context } = subject;
    const program = readProgram(job);
    const external = given(new Map(reported.map(({ name, input }) => [name, input])));
    const evaluation =
      program &&
      (await evaluateNow(context.rpc, contract, program, external).catch(() => undefined));
    const verdict = evaluation?.verdict.value;
    const rows = reported.map(({ name, input }) => ({
      label: 'You report',
      text: `${name}: ${input}`,
    }));
    const reward = feeRow('Your reward', job.reward, subject);

    if (verdict?.terminates) {
      return {
        rows: [...rows, { label: 'Does', text: 'Ends it, as its stop condition holds' }, reward],
      };
    }
    if (!verdict?.due) {
      return {
        rows,
        warnings: ['Orrery does not find the job due. It may do nothing, and pay nothing.'],
      };
    }
    // Only the job's own funds are spent, so its warnings were for its owner.
    const actions = await describeActions([jsonIn(verdict.due.messages)].flat(), job, context);
    return { rows: [...rows, ...actions.rows, reward] };
  },
);

const describeEdit = aboutJob(
  'update_job',
  'Edit job {}',
  {
    id,
    name: v.nullish(v.string()),
    description: v.nullish(v.string()),
    labels: v.nullish(v.array(v.string())),
  },
  ({ name, description, labels }) => ({
    rows: Object.entries({
      'New name': name,
      Description: description,
      Labels: labels?.join(', '),
    }).flatMap(([label, text]) =>
      typeof text === 'string' ? [{ label, text: text || 'None' }] : [],
    ),
  }),
);

const describeCancel = aboutJob('delete_job', 'Cancel job {}', { id }, (_, subject) => {
  const { job, terms } = subject;
  const fee = cancellationFee(terms, job.reward);
  return {
    rows: [
      feeRow('Rewards refunded', remainder(job.rewards_left ?? job.reward, fee), subject),
      feeRow('Cancellation fee', fee, subject),
      { label: 'Its funds', text: 'Go back to the owner' },
    ],
  };
});

const describeFunding = aboutJob(
  'fund_job',
  'Add to the rewards of job {}',
  { id },
  (_, subject) => ({
    rows: [feeRow('Reward a run', subject.job.reward, subject)],
  }),
);

const describeEviction = aboutJob('evict_job', 'Close expired job {}', { id }, (_, subject) => ({
  rows: [
    feeRow('Your reward', subject.job.reward, subject),
    { label: 'The rest', text: 'Goes back to the owner' },
  ],
}));

const describeFundingAccount: Describe<ContractCall> = variant(
  'create_funding_account',
  {},
  () => ({
    title: 'Create a funding account',
    rows: [{ label: 'Pays for', text: 'The fees and rewards of your jobs that name it' }],
  }),
);

const NAMES_EXECUTORS = v.object({ create_job: v.object({ executors: v.array(v.string()) }) });

const NO_EXECUTORS = {
  cause:
    'This contract is not Orrery’s, and may let anyone execute a job and choose its external values.',
  nextStep: 'Name no executors, and use a query in the place of a URL.',
};

const CREATION = v.object({ create_job: v.object(PROGRAM_FIELDS) });

export const describer: ContractDescriber = {
  describe: oneOf(
    describeNewJob,
    describeRun,
    describeEdit,
    describeCancel,
    describeFunding,
    describeEviction,
    describeFundingAccount,
  ),
  errors: JOB_ERRORS,
  guard: ({ msg }) => {
    const program = v.is(CREATION, msg) ? readProgram(msg.create_job) : undefined;
    const isExternal = program !== undefined && externalsOf(program).length > 0;
    return Promise.resolve(isExternal || v.is(NAMES_EXECUTORS, msg) ? NO_EXECUTORS : undefined);
  },
};
