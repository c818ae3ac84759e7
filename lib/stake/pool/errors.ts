import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { COMMON_ERRORS } from '../errors';
import { TOO_MANY_CLAIMS } from './pool';

export const POOL_ERRORS: readonly ErrorRule[] = [
  { pattern: /Too many outstanding claims/, ...TOO_MANY_CLAIMS },
  rule(
    /Nothing to claim/,
    'Nothing has finished unbonding.',
    'Unstake first, and wait out the unbonding period.',
  ),
  rule(
    /Invalid unstaking duration/,
    'An unbonding period cannot be zero.',
    'Give it a length, or have none.',
  ),
  rule(
    /already registered as a hook|not registered as a hook/,
    'The list of hooks is already as this would leave it.',
    'Check the address.',
  ),
  ...COMMON_ERRORS,
];
