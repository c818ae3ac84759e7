import { errorText } from '@/lib/text/words';
import {
  BehindError,
  ChainUnreachableError,
  ProblemError,
  WrongChainError,
  type Problem,
} from './errors';

/** Why a read failed, in plain words. */
export function readProblem(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  const raw = errorText(error);
  if (!(error instanceof ChainUnreachableError)) {
    return { cause: 'This could not be read.', nextStep: 'The details say what went wrong.', raw };
  }
  const errors = error.failures.map((failure) => failure.error);
  if (errors.every((failure) => failure instanceof WrongChainError)) {
    return {
      cause: `The endpoint for ${error.chainName} serves another chain (${errors[0]?.reported ?? ''}), so it is not used.`,
      nextStep: 'Change the endpoint in Settings.',
      raw,
    };
  }
  if (errors.every((failure) => failure instanceof BehindError)) {
    return {
      cause: `The node for ${error.chainName} is behind the chain, so its answers are not used.`,
      nextStep: 'Wait for it to catch up, or add another endpoint in Settings.',
      raw,
    };
  }
  return {
    cause: `${error.chainName} is not answering.`,
    nextStep: 'Check that its node is running and that you are online.',
    raw,
  };
}
