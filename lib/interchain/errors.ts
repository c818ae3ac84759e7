import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const CONTROLLER_ERRORS: readonly ErrorRule[] = [
  rule(
    /interchain account information is not set/,
    'The account does not exist yet: its handshake has not ended.',
    'Wait for a relayer to finish it.',
  ),
  rule(/active channel already set/, 'Its channel is still open.', 'Close that one first.'),
  rule(
    /invalid channel status/,
    'Its channel is not open.',
    'Open it again from the account’s page.',
  ),
  {
    pattern:
      /not the contract's pending owner|no pending ownership transfer|ownership transfer exists but it has expired/i,
    cause: 'This is not on offer to your account, or the offer has ended.',
    nextStep: 'Ask its owner to offer it again.',
  },
];
