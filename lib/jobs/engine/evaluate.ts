// The rules of `contracts/jobs/src/program`, so that a page can show each step of a verdict.

import { readJson } from '@/lib/json/read';
import type { Json } from '@/lib/json/value';
import { holds } from './condition';
import { jsonIn, referencesIn } from './fill';
import { selectedValue, valueOf } from './kind';
import { asOutcome, attempt, JobMistake, type Outcome } from './mistake';
import type { Program } from './program';
import { Scope, type Clock } from './scope';
import { select } from './selector';
import { fieldsOf, REFERENCE, type ExternalRequest, type Kind, type Variable } from './syntax';

export interface Sources {
  clock: Promise<Clock>;
  /** JSON text in, and JSON text out. */
  ask: (query: string) => Promise<string>;
  /** The request's body has its values filled in. */
  external: (variable: { name: string; kind: Kind }, request: ExternalRequest) => Promise<string>;
}

export interface Verdict {
  terminates: boolean;
  /** The execution that would run, with its messages filled in. */
  due?: { execution: number; messages: string };
}

export interface Evaluation {
  scope: Scope;
  /** What each query variable selects from, by position. */
  answers: (Json | undefined)[];
  verdict: Outcome<Verdict>;
}

/** What an executor gives for an external variable, from its request's answer. */
export function externalValue(
  variable: Parameters<Sources['external']>[0],
  selector: string,
  answer: string,
) {
  return selectedValue(variable, select(answerIn(answer), selector));
}

function answerIn(text: string): Json | undefined {
  const read = readJson(text);
  return 'value' in read ? read.value : undefined;
}

function verdictOf({ terminate, executions }: Program, scope: Scope): Verdict {
  const failed = scope.outcomes.find((outcome) => outcome?.mistake !== undefined);
  if (failed) throw new JobMistake(failed.mistake);
  if (terminate && holds(terminate, scope)) return { terminates: true };
  const execution = executions.findIndex(({ condition }) => holds(condition, scope));
  const messages = executions[execution]?.messages;
  return {
    terminates: false,
    ...(messages && { due: { execution, messages: scope.fill(messages) } }),
  };
}

/** Works out every variable that it can. Queries that need no other's answer are asked together. */
export async function evaluate(program: Program, sources: Sources): Promise<Evaluation> {
  const { variables } = program;
  const answers: Evaluation['answers'] = [];
  const asked = new Map<string, Promise<string>>();
  const outcomes: Promise<Outcome<string>>[] = [];

  async function resolve(variable: Variable, earlier: typeof outcomes): Promise<string> {
    const fields = fieldsOf(variable);
    const filled = async (template: Json) => {
      const used = referencesIn(template);
      const known = await Promise.all(
        earlier.map(async (outcome, position) => {
          const other = variables[position];
          return other && used.includes(REFERENCE + fieldsOf(other).name) ? outcome : undefined;
        }),
      );
      // Filling in reads no clock, so it need not wait for one.
      return new Scope(variables, known, { time: 0n, height: 0n }).fill(template);
    };

    if (typeof fields.value === 'string' && !fields.reinitialize)
      return valueOf(fields, fields.value);
    if ('static' in variable) {
      const formula = variable.static.init_fn;
      if (!formula) return valueOf(fields, fields.value ?? '');
      const scope = new Scope(variables, await Promise.all(earlier), await sources.clock);
      return scope.workOut(fields, formula);
    }
    if ('external' in variable) {
      const request = variable.external.init_fn;
      const body = request.body?.includes(REFERENCE)
        ? await filled(jsonIn(request.body))
        : request.body;
      return valueOf(fields, await sources.external(fields, { ...request, body }));
    }
    const query = await filled(variable.query.init_fn.query);
    const answer = asked.get(query) ?? sources.ask(query);
    asked.set(query, answer);
    answers[earlier.length] = answerIn(await answer);
    return selectedValue(fields, select(answers[earlier.length], variable.query.init_fn.selector));
  }

  for (const variable of variables) {
    outcomes.push(resolve(variable, [...outcomes]).then((value) => ({ value }), asOutcome));
  }
  const [known, clock] = await Promise.all([Promise.all(outcomes), sources.clock]);
  const scope = new Scope(variables, known, clock);
  return { scope, answers, verdict: attempt(() => verdictOf(program, scope)) };
}
