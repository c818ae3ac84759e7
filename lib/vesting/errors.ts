import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { NOTHING_DUE } from './claims';
import { RELEASE_TOO_LARGE, TOO_LONG, ZERO_PERIOD, ZERO_RELEASE } from './terms';

export const NOT_OWNER = {
  cause: 'Only the vesting contract’s owner can do this.',
  nextStep: 'Switch to the owner’s account.',
};

export const NOT_OFFERED = {
  cause: 'The contract is not on offer to this account.',
  nextStep: 'Ask its owner to offer it.',
};

export const OFFER_ENDED = {
  cause: 'The offer of ownership has ended.',
  nextStep: 'The owner can make one that ends later.',
};

export const ALREADY_OWNER = {
  cause: 'That address already owns the contract.',
  nextStep: 'Name another.',
};

export const WRONG_COIN = {
  cause: 'A batch takes one coin, of the asset that the contract vests.',
  nextStep: 'For another asset, create another contract.',
};

/** These are tried on any unlisted contract, so none may misread another kind's error. */
export const VESTING_ERRORS: readonly ErrorRule[] = [
  { pattern: /only the vesting contract's owner/, ...NOT_OWNER },
  { pattern: /ownership is not on offer/, ...NOT_OFFERED },
  { pattern: /OwnershipOfferExpired/, ...OFFER_ENDED },
  { pattern: /AlreadyOwner/, ...ALREADY_OWNER },
  { pattern: /InvalidFunds: a batch takes one coin/, ...WRONG_COIN },
  rule(
    /only the owner or the recipient can claim/,
    'Only the owner or the recipient can claim.',
    'Switch to one of their accounts.',
  ),
  rule(
    /InvalidFunds: Funds must be at least/,
    'The batch is smaller than this contract allows.',
    'The details give the least, in base units.',
  ),
  rule(
    /Multi-batch not supported/,
    'This contract takes only one batch, and already has it.',
    'Create another contract.',
  ),
  rule(/a period must be above zero/, ZERO_PERIOD, 'Lengthen it.'),
  rule(/a release must come to at least/, ZERO_RELEASE, 'Release more.'),
  rule(/ReleaseTooLarge/, RELEASE_TOO_LARGE, 'Release less each period.'),
  rule(/ScheduleTooLong/, TOO_LONG, 'Release more, or more often.'),
  rule(
    /FundsAreLocked/,
    'This batch is still locked up.',
    'Its first release is one period after the lock-up ends.',
  ),
  rule(/This message does not accept funds/, 'This message takes no coins.', 'Attach none.'),
  rule(/WithdrawalIsEmpty/, NOTHING_DUE, 'Wait for the next release.'),
  rule(
    /Batch.{0,80}(NotFound|not found)/,
    'The contract has no batch with that number.',
    'Open its page to see its batches.',
  ),
  rule(
    /InvalidVestingRecipient/,
    'The recipient must be a plain address on this chain, and not the contract itself.',
    'Name another.',
  ),
  rule(
    /DelegationNotSupported/,
    'This contract does not stake its coins.',
    'Leave the validator out.',
  ),
];
