import * as v from 'valibot';
import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const ZERO_AMOUNT = { cause: 'The amount is zero.', nextStep: 'Use a larger amount.' };

const zero = v.pipe(v.string(), v.regex(/^0+$/));

export const unstakesNothing = (msg: unknown): boolean =>
  v.is(v.object({ unstake: v.object({ amount: zero }) }), msg);

export const NO_REWARDS = {
  cause: 'This account has no rewards to claim.',
  nextStep: 'Rewards go to those who are staked while they are paid out.',
};

/** Those that more than one of the four contracts gives. */
export const COMMON_ERRORS: readonly ErrorRule[] = [
  { pattern: /Invalid zero amount/, ...ZERO_AMOUNT },
  { pattern: /No rewards claimable/, ...NO_REWARDS },
  rule(
    /Can not unstake more than has been staked|Nothing to unstake/,
    'That is more than this account has staked.',
    'Use a smaller amount.',
  ),
  rule(/Cannot Sub with/, 'That is more than the account has.', 'Use a smaller amount.'),
  rule(
    /Invalid token/,
    'This contract stakes another token.',
    'Send the token that its page names.',
  ),
  rule(
    /Invalid funds|Invalid Cw20|Must send reserve token|No funds sent|more than one denom/,
    'Rewards are not paid in what was sent.',
    'Send the reward asset, and nothing else.',
  ),
  rule(
    /Minting cannot exceed max_minted/,
    'That is over the limit on voting power with no stake behind it.',
    'Mint less, or have the governor raise the limit.',
  ),
  rule(
    /Minting cannot exceed the cap/,
    'That would take voting power over its maximum supply.',
    'Use a smaller amount.',
  ),
  {
    pattern:
      /Unauthorized|Caller is not the contract's|ownership has been renounced|hook sender is not staking/,
    cause: 'This account does not have the role that this needs.',
    nextStep: 'Switch to the account that has it. Manage, under Stake, lists them.',
  },
  rule(
    /Ownership transfer does not exist|ownership transfer has expired/,
    'No offer of ownership is open.',
    'Ask the owner to make one.',
  ),
  rule(/does not accept funds/, 'This takes no payment.', 'Send it without coins.'),
];
