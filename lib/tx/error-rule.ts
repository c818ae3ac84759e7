import type { ErrorRule } from './describer';

/** A row of a feature's table of errors. The first that matches is used. */
export const rule = (pattern: RegExp, cause: string, nextStep: string): ErrorRule => ({
  pattern,
  cause,
  nextStep,
});
