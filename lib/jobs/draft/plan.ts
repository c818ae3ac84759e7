import type { Chain } from '@/config/chain';
import type { Rpc } from '@/lib/chain/rpc';
import { externalValue } from '../engine/evaluate';
import { attempt, JobMistake } from '../engine/mistake';
import { externalsOf } from '../engine/program';
import { fieldsOf, type Variable } from '../engine/syntax';
import type { Inputs } from '../live';
import type { Plan } from '../messages';
import type { Draft, DraftVariable } from './draft';
import { addressIn, amountIn, at, countField } from './fields';
import { conditionOf, messageOf } from './rules';
import { nameField, variableOf } from './variables';

export const executorsField = (typed: string, chain: Chain): string[] => [
  ...new Set(
    typed
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map((text) => addressIn(text, chain)),
  ),
];

/** Those that are complete, by position, so that they can be answered while the rest is typed. */
export const variablesSoFar = (
  drafts: readonly DraftVariable[],
  chain: Chain,
): (Variable | undefined)[] =>
  drafts.map((draft) => attempt(() => variableOf(draft, draft.name.trim(), chain)).value);

/** What an executor would report, if each URL answered with its sample. */
export function sampleInputs(drafts: readonly DraftVariable[]): Inputs {
  const entries = drafts.flatMap(({ source, kind, name, selector, sample }) => {
    if (source !== 'external') return [];
    const { value } = attempt(() => externalValue({ kind, name }, selector.trim(), sample));
    return value === undefined ? [] : [[name.trim(), value] as const];
  });
  return new Map(entries);
}

/** Throws a `JobMistake` that names the first place to correct. The contract checks the rest. */
export function planOf(draft: Draft, rpc: Rpc, zone: string | undefined): Plan {
  const { chain } = rpc;
  const { stop } = draft;
  const variables = draft.variables.map((variable, position) =>
    at(`Variable ${position + 1}`, () => {
      const name = at('Name', () => nameField(variable.name, draft.variables.slice(0, position)));
      return variableOf(variable, name, chain);
    }),
  );
  const executions = draft.rules.map((rule, position) =>
    at(`Rule ${position + 1}`, () => ({
      condition: at('When', () => conditionOf(rule.condition, zone)),
      messages: rule.actions.map((action, step) =>
        at(`Step ${step + 1}`, () => messageOf(action, rpc)),
      ),
    })),
  );
  const program = {
    variables,
    executions,
    terminate: stop && at('Stop', () => conditionOf(stop, zone)),
  };

  const runs = at('Runs', () => countField(draft.runs));
  if (runs === 1n && variables.some((variable) => fieldsOf(variable).update_fn)) {
    throw new JobMistake('A variable is updated after a run, so the job needs more than one.');
  }
  const executors = at('Executors', () => executorsField(draft.executors, chain));
  if (executors.length === 0 && externalsOf(program).length > 0) {
    throw new JobMistake('A job with an external variable must name its executors.');
  }
  const funds = draft.funds
    .filter(({ amount }) => amount.trim() !== '')
    .map((coin) => at('Funds', () => amountIn(coin, chain)));
  return { program, runs, executors, funds };
}
