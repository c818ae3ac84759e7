import type { ErrorRule } from '@/lib/tx/describer';
import { LIMITS } from './rules';

export const ID_TAKEN = {
  cause: 'Another poll already has this link name.',
  nextStep: 'Choose another link name.',
};

export const POLL_ERRORS: readonly ErrorRule[] = [
  { pattern: /: Poll id is taken/, ...ID_TAKEN },
  {
    pattern: /: Poll id is (empty|too long)/,
    cause: 'The link name is empty or too long.',
    nextStep: `Use 1 to ${LIMITS.id} characters.`,
  },
  {
    pattern: /: Question is (empty|too long)/,
    cause: 'The question is empty or too long.',
    nextStep: `Use 1 to ${LIMITS.question} characters.`,
  },
  {
    pattern: /: Too (few|many) poll options/,
    cause: 'The poll has too few or too many options.',
    nextStep: `Give it ${LIMITS.minOptions} to ${LIMITS.maxOptions}.`,
  },
  {
    pattern: /: Option is (empty|too long)/,
    cause: 'An option is empty or too long.',
    nextStep: `Use 1 to ${LIMITS.option} characters for each.`,
  },
  {
    pattern: /: Duplicate option/,
    cause: 'Two options are the same.',
    nextStep: 'Change or remove one of them.',
  },
  {
    pattern: /: Poll not found/,
    cause: 'This poll does not exist.',
    nextStep: 'Check the link, and that you are on the right network.',
  },
  {
    pattern: /: Option not found/,
    cause: 'The poll has no such option.',
    nextStep: 'Reload the poll and choose again.',
  },
  {
    // The original's one error for both.
    pattern: /: Unauthorized/,
    cause: 'This poll or option does not exist.',
    nextStep: 'Reload the poll and choose again.',
  },
  {
    pattern: /: This message does not accept funds/,
    cause: 'Polls take no payment.',
    nextStep: 'Send it without coins.',
  },
];
