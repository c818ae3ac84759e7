import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { COMMON_ERRORS } from '../errors';

export const NOTHING_RELEASED = {
  cause: 'Nothing has been released that is not already withdrawn.',
  nextStep: 'Unstake first, or wait for more to come free.',
};

export const NOTHING_TO_RESTAKE = {
  cause: 'No release is under way, so there is nothing to restake.',
  nextStep: 'Stake from the wallet instead.',
};

export const ESCROW_ERRORS: readonly ErrorRule[] = [
  { pattern: /Nothing to withdraw/, ...NOTHING_RELEASED },
  { pattern: /Nothing to restake/, ...NOTHING_TO_RESTAKE },
  rule(
    /It is not yet time to claim/,
    'Unstaking has not opened yet.',
    'The vote escrow’s page says when it does.',
  ),
  rule(
    /Nobody holds voting power/,
    'Nobody holds voting power, so there is nobody to share this among.',
    'Wait until somebody has staked.',
  ),
  rule(
    /cannot change like this while the fund holds/,
    'That would swap or put off what the escrow owes.',
    'Leave that setting as it is, or deploy a new escrow.',
  ),
  ...COMMON_ERRORS,
];
