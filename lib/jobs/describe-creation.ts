import * as v from 'valibot';
import { assetOf } from '@/lib/amount/amount';
import { remainder } from '@/lib/amount/decimal';
import { artifactWithChecksum } from '@/lib/chain/checksums';
import { codeChecksum } from '@/lib/chain/codes';
import { wireInteger } from '@/lib/chain/wire';
import { count } from '@/lib/text/words';
import type { ContractCall, Describe, DescribeContext } from '@/lib/tx/describer';
import type { Row } from '@/lib/tx/record';
import { variant } from '@/lib/tx/variants';
import { describeActions } from './describe-actions';
import { externalsOf, PROGRAM_FIELDS, readProgram, type Program } from './engine/program';
import { fieldsOf, REFERENCE } from './engine/syntax';
import { withAdvice } from './errors';
import { writeName } from './formula';
import { evaluateNow } from './live';
import { readTerms, feesFor } from './terms';
import { balancesIn, conditionWords, PUBLIC_REQUESTS, variableWords } from './words';

const TRUSTED =
  'An executor can report any value for an external variable. Name only those that you trust.';
const AT_ONCE = 'Its condition holds now, so it can run at once.';
const FOREIGN_ACCOUNT = 'The job’s funds will be held by code that is not Orrery’s.';

const FIELDS = {
  name: v.string(),
  description: v.string(),
  labels: v.array(v.string()),
  ...PROGRAM_FIELDS,
  recurring: v.boolean(),
  reward: v.pipe(wireInteger, v.minValue(1n)),
  operational_amount: wireInteger,
  duration_days: wireInteger,
  executors: v.nullish(v.array(v.string()), []),
  funding_account: v.nullish(v.string()),
};

async function outlook(program: Program, { contract }: ContractCall, { rpc }: DescribeContext) {
  if (externalsOf(program).length > 0) return [PUBLIC_REQUESTS, TRUSTED];
  const { value, mistake } = (await evaluateNow(rpc, contract, program)).verdict;
  if (!value) return [`It cannot run as things stand. ${withAdvice(mistake)}`];
  if (value.terminates) return ['Its stop condition holds now, so it can be ended at once.'];
  return value.due ? [AT_ONCE] : [];
}

async function programRows(program: Program, call: ContractCall, context: DescribeContext) {
  const parties = { owner: call.sender, account: call.contract };
  const wording = { balances: balancesIn(program.variables, context.rpc.chain) };
  const executions = await Promise.all(
    program.executions.map(async ({ condition, messages }, position) => {
      const { rows, warnings } = await describeActions(messages, parties, context);
      const when = {
        label: position > 0 ? 'Or else, when' : 'When',
        text: conditionWords(condition, wording),
      };
      return { rows: [when, ...rows], warnings };
    }),
  );
  const rows: Row[] = [
    ...executions.flatMap((execution) => execution.rows),
    ...(program.terminate
      ? [{ label: 'Stops when', text: conditionWords(program.terminate, wording) }]
      : []),
  ];
  return { rows, warnings: executions.flatMap((execution) => execution.warnings) };
}

export const describeNewJob: Describe<ContractCall> = variant(
  'create_job',
  FIELDS,
  async (job, call, context) => {
    const { rpc } = context;
    const program = readProgram(job);
    const terms = await readTerms(rpc, call.contract).catch(() => undefined);
    if (!program || !terms) return undefined;
    const [{ rows, warnings }, expected, accountCode] = await Promise.all([
      programRows(program, call, context),
      outlook(program, call, context).catch(() => []),
      codeChecksum(rpc, terms.account_code_id).catch(() => undefined),
    ]);

    const asset = assetOf(rpc.chain, terms.fee_denom);
    const fees = feesFor(terms, job.duration_days, job.reward);
    const most = Number(remainder(job.operational_amount, fees) / job.reward);
    const repeats = job.funding_account
      ? 'While its funding account can pay'
      : `Up to ${count(most, 'time')}`;
    const isOurAccount = artifactWithChecksum(accountCode ?? '') === 'job_account';
    return {
      title: `Create the job “${job.name}”`,
      rows: [
        ...(job.description ? [{ label: 'Description', text: job.description }] : []),
        ...(job.labels.length > 0 ? [{ label: 'Labels', text: job.labels.join(', ') }] : []),
        ...rows,
        { label: 'Runs', text: job.recurring ? repeats : 'Once' },
        { label: 'Expires after', text: count(Number(job.duration_days), 'day') },
        ...job.executors.map((address) => ({ label: 'Executor', address })),
        ...(job.funding_account
          ? [{ label: 'Funding account', address: job.funding_account }]
          : []),
        { label: 'Reward a run', amount: { asset, units: job.reward } },
        { label: 'Contract’s fees', amount: { asset, units: fees } },
        ...program.variables.map((variable) => ({
          label: 'Variable',
          text: `${writeName(REFERENCE + fieldsOf(variable).name)}: ${variableWords(variable, job.recurring, rpc.chain)}`,
        })),
      ],
      warnings: [
        ...new Set([...warnings, ...expected, ...(isOurAccount ? [] : [FOREIGN_ACCOUNT])]),
      ],
      link: { label: 'Your jobs', href: '/jobs' },
    };
  },
);
