import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { COMMON_ERRORS } from '../errors';

export const REWARDS_ERRORS: readonly ErrorRule[] = [
  rule(/Reward period not finished/, 'A reward period is still running.', 'Wait until it ends.'),
  // The contract's own spelling.
  rule(
    /Reward rate less then one per block/,
    'That is less than one base unit for each block of the period.',
    'Fund more, or shorten the period.',
  ),
  rule(
    /Reward duration can not be zero/,
    'A period cannot have no blocks.',
    'Give it at least one.',
  ),
  ...COMMON_ERRORS,
];
