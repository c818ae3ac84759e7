import type { ErrorRule } from '@/lib/tx/describer';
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
  {
    pattern: /NotAccountOwner/,
    cause: 'Only the smart account’s owner can do this.',
    nextStep: 'Switch to the owner’s wallet.',
  },
  {
    pattern: /AccountNotOffered/,
    cause: 'The smart account is not on offer to you.',
    nextStep: 'Ask its owner to offer it.',
  },
  { pattern: /UnfitAccountOwner/, ...UNFIT_OWNER },
  { pattern: /ActionSize/, ...WRONG_SIZE },
  { pattern: /ActionWithoutNonce/, cause: 'This action has no nonce.', nextStep: ASK_AGAIN },
  { pattern: /ActionForOtherChain/, ...OTHER_CHAIN },
  {
    pattern: /ActionForOtherAccount/,
    cause: 'This action was signed for another account.',
    nextStep: 'Submit it to the account that it names.',
  },
  {
    pattern: /ActionUsed/,
    cause: 'This action has been carried out.',
    nextStep: 'A signed action works only once.',
  },
  { pattern: /ActionCancelled/, cause: 'The owner cancelled this action.', nextStep: ASK_AGAIN },
  {
    pattern: /ActionSuperseded/,
    cause: 'Since this action was signed, all were cancelled or the account changed owner.',
    nextStep: ASK_AGAIN,
  },
  { pattern: /ActionExpired/, cause: 'This action has expired.', nextStep: ASK_AGAIN },
  {
    pattern: /ActionEndsTooLate/,
    cause: 'An action must expire before the year 10000.',
    nextStep: 'Give its expiry in seconds.',
  },
  {
    pattern: /ActionNotSigned/,
    cause: 'This action was altered after it was signed, or the account’s owner did not sign it.',
    nextStep: 'Ask the owner for the original.',
  },
];
