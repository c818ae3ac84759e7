import { ROLE_ERRORS } from '@/lib/lend/credit';
import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const ADMIN_ERRORS: readonly ErrorRule[] = [
  rule(
    /InvalidParameter|InvalidDenom/,
    'The contract does not accept one of these settings.',
    'The details name it.',
  ),
  rule(
    /Invalid pair/,
    'A pool holds two different coins, and no pool shares.',
    'Choose another pair.',
  ),
  ...ROLE_ERRORS,
];
