import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

/** Those that also arise when tokens are sent to another contract. */
export const TOKEN_ERRORS: readonly ErrorRule[] = [
  // cw20-base reports overspending as a subtraction that overflows.
  rule(
    /Cannot Sub with/,
    'There are too few tokens for this.',
    'Use a smaller amount, or get more of the token.',
  ),
  rule(
    /Invalid zero amount/,
    'This token does not move an amount of zero.',
    'Use a larger amount.',
  ),
];

export const OWN_ERRORS: readonly ErrorRule[] = [
  rule(
    /Minting cannot exceed the cap/,
    'That would take the token’s supply over its cap.',
    'Mint less.',
  ),
  rule(
    /Cannot set to own account/,
    'An account cannot give an allowance to itself.',
    'Name another spender.',
  ),
  rule(
    /Invalid expiration value/,
    'That allowance would already have ended.',
    'Choose a later end.',
  ),
  rule(
    /AllowanceResponse.* not found/,
    'That allowance no longer exists.',
    'There is nothing left to revoke.',
  ),
  rule(
    /: Unauthorized/,
    'This account is not allowed to do that.',
    'Switch to the account that is the contract’s minter or owner.',
  ),
];
