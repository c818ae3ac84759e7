import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { QueryError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { NANOS_PER_SECOND } from '@/lib/text/chain-time';
import { evaluate, type Evaluation, type Sources } from './engine/evaluate';
import { asOutcome, JobMistake } from './engine/mistake';
import { writeProgram, type Program } from './engine/program';
import type { Clock } from './engine/scope';
import type { QueryMsg } from './generated/jobs';

/** What an executor gives for the external variables, by name. */
export type Inputs = ReadonlyMap<string, string>;

/** The contract's own words, without what the chain wraps them in. */
function refusal(error: unknown): never {
  if (!(error instanceof QueryError)) throw error;
  throw new JobMistake(error.message.replace(/: query wasm contract failed.*$/s, '').slice(0, 400));
}

export async function readClock(rpc: Rpc): Promise<Clock> {
  const { time, height } = await rpc.status();
  return { time: time / NANOS_PER_SECOND, height };
}

export const given =
  (inputs: Inputs): Sources['external'] =>
  ({ name }) => {
    const input = inputs.get(name);
    return input === undefined
      ? Promise.reject(new JobMistake(`Missing external input: ${name}`))
      : Promise.resolve(input);
  };

/** Queries go through the contract, so that they are answered exactly as a run's would be. */
export function evaluateNow(
  rpc: Rpc,
  jobs: string,
  program: Program,
  external = given(new Map()),
  clock = readClock(rpc),
): Promise<Evaluation> {
  async function ask(text: string) {
    const query: unknown = JSON.parse(text);
    const schema = v.object({ response: v.string() });
    return (await queryContract(rpc, jobs, { simulate_query: { query } }, schema).catch(refusal))
      .response;
  }
  return evaluate(program, { clock, ask, external });
}

/** Why the contract would refuse to create this, or null. */
export function creationMistake(rpc: Rpc, jobs: string, program: Program): Promise<string | null> {
  const query: QueryMsg = { query_validate_job_creation: writeProgram(program) };
  return queryContract(rpc, jobs, query, v.unknown())
    .catch(refusal)
    .then(
      () => null,
      (error: unknown) => asOutcome(error).mistake,
    );
}
