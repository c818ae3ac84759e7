import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { MAX_MESSAGES } from './action';

const ASK_AGAIN = 'The account’s owner can sign a new one.';

export const OTHER_CHAIN = {
  cause: 'This action was signed for another chain.',
  nextStep: 'Switch to that chain’s network in Settings.',
};

export const UNFIT_OWNER = {
  cause: 'The new owner cannot be the present one, or the account itself.',
  nextStep: 'Name another.',
};

export const WRONG_SIZE = {
  cause: `An action has 1 to ${MAX_MESSAGES} steps.`,
  nextStep: 'Split it into several.',
};

/** These are tried on any unlisted contract, so none may misread another kind's error. */
export const ACCOUNT_ERRORS: readonly ErrorRule[] = [
  rule(
    /NotAccountOwner/,
    'Only the smart account’s owner can do this.',
    'Switch to the owner’s wallet.',
  ),
  rule(
    /AccountNotOffered/,
    'The smart account is not on offer to you.',
    'Ask its owner to offer it.',
  ),
  { pattern: /UnfitAccountOwner/, ...UNFIT_OWNER },
  { pattern: /ActionSize/, ...WRONG_SIZE },
  rule(/ActionWithoutNonce/, 'This action has no nonce.', ASK_AGAIN),
  { pattern: /ActionForOtherChain/, ...OTHER_CHAIN },
  rule(
    /ActionForOtherAccount/,
    'This action was signed for another account.',
    'Submit it to the account that it names.',
  ),
  rule(/ActionUsed/, 'This action has been carried out.', 'A signed action works only once.'),
  rule(/ActionCancelled/, 'The owner cancelled this action.', ASK_AGAIN),
  rule(
    /ActionSuperseded/,
    'Since this action was signed, all were cancelled or the account changed owner.',
    ASK_AGAIN,
  ),
  rule(/ActionExpired/, 'This action has expired.', ASK_AGAIN),
  rule(
    /ActionEndsTooLate/,
    'An action must expire before the year 10000.',
    'Give its expiry in seconds.',
  ),
  rule(
    /ActionNotSigned/,
    'This action was altered after it was signed, or the account’s owner did not sign it.',
    'Ask the owner for the original.',
  ),
];
