import { ChainUnreachableError, ProblemError, QueryError } from '@/lib/chain/errors';
import { readProblem } from '@/lib/chain/read-problem';
import { CommandError } from './command-error';

/** Rethrows a chain's failure in plain words, followed by `note`. A bug keeps its stack. */
export function failWith(note: string) {
  return (error: unknown): never => {
    const known = [ProblemError, ChainUnreachableError, QueryError];
    if (!known.some((kind) => error instanceof kind)) throw error;

    const { cause, nextStep, raw } = readProblem(error);
    // The app's own advice here is to open Settings.
    const advice =
      error instanceof ChainUnreachableError ? 'Check the network’s rpc addresses.' : nextStep;
    const lines = [`${cause} ${advice}`, ...(raw?.split('\n') ?? []), note];
    // A node's text must not be able to steer the terminal.
    throw new CommandError(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'));
  };
}
