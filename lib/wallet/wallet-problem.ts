import { ProblemError, type Problem } from '@/lib/chain/errors';
import { errorText } from '@/lib/text/words';

/** Extensions have no error codes in common, so their words are all there is to go by. */
const RULES: readonly (Problem & { pattern: RegExp })[] = [
  {
    pattern: /ledger/i,
    cause: 'The Ledger did not approve.',
    nextStep: 'Plug it in, unlock it, open its Cosmos app and try again.',
  },
  {
    pattern: /\blocked\b|unlock/i,
    cause: 'The wallet is locked.',
    nextStep: 'Open the extension, unlock it and try again.',
  },
  {
    pattern: /reject|declin|denied|cancel/i,
    cause: 'The request was declined in the wallet.',
    nextStep: 'Nothing was signed. Try again when you are ready.',
  },
];

export function walletProblem(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  const raw = errorText(error);
  const { cause, nextStep } = RULES.find(({ pattern }) => pattern.test(raw)) ?? {
    cause: 'The wallet gave an error.',
    nextStep: 'Open the extension, check that it has an account and try again.',
  };
  return { cause, nextStep, raw };
}

/** Marks a failure as the wallet's, so that its words are never taken for the chain's. */
export function blameWallet(error: unknown): never {
  throw new ProblemError(walletProblem(error));
}
