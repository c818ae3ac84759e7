import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { LIMITS } from './rules';

export const ID_TAKEN = {
  cause: 'Another poll already has this link name.',
  nextStep: 'Choose another link name.',
};

export const POLL_ERRORS: readonly ErrorRule[] = [
  { pattern: /: Poll id is taken/, ...ID_TAKEN },
  rule(
    /: Poll id is (empty|too long)/,
    'The link name is empty or too long.',
    `Use 1 to ${LIMITS.id} characters.`,
  ),
  rule(
    /: Question is (empty|too long)/,
    'The question is empty or too long.',
    `Use 1 to ${LIMITS.question} characters.`,
  ),
  rule(
    /: Too (few|many) poll options/,
    'The poll has too few or too many options.',
    `Give it ${LIMITS.minOptions} to ${LIMITS.maxOptions}.`,
  ),
  rule(
    /: Option is (empty|too long)/,
    'An option is empty or too long.',
    `Use 1 to ${LIMITS.option} characters for each.`,
  ),
  rule(/: Duplicate option/, 'Two options are the same.', 'Change or remove one of them.'),
  rule(
    /: Poll not found/,
    'This poll does not exist.',
    'Check the link, and that you are on the right network.',
  ),
  rule(/: Option not found/, 'The poll has no such option.', 'Reload the poll and choose again.'),
  // The original's one error for both.
  rule(
    /: Unauthorized/,
    'This poll or option does not exist.',
    'Reload the poll and choose again.',
  ),
  rule(/: This message does not accept funds/, 'Polls take no payment.', 'Send it without coins.'),
];
