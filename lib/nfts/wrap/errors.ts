import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { CUSTODY_ERRORS, NFT_ERRORS } from '../collection/errors';

export const OFFER_CHANGED = {
  cause: 'This offer has been changed or withdrawn, or someone else has bought the NFT.',
  nextStep: 'Close this to see the NFT as it is now.',
};

export const WRAPPER_ERRORS: readonly ErrorRule[] = [
  rule(
    /CannotWrapWrappedNft|AlreadyWrapped/,
    'This NFT is already wrapped.',
    'Open its page to see what can be done with it.',
  ),
  rule(
    /WrappedCollectionNotSet/,
    'The wrapper has no collection to mint into yet.',
    'Its owner has to set one.',
  ),
  rule(
    /UnwrappingDisabled/,
    'This NFT was wrapped permanently.',
    'It can still be transferred, sold or locked as it is.',
  ),
  rule(
    /TokenNotWrappedByThisContract/,
    'This wrapper did not wrap that NFT.',
    'Check the network’s wrapper and wrappedCollection addresses in Settings.',
  ),
  ...CUSTODY_ERRORS,
];

export const TRADE_ERRORS: readonly ErrorRule[] = [
  { pattern: /NoTransferAgreement|WrongPayment/, ...OFFER_CHANGED },
  rule(
    /NotThePurchaser/,
    'This NFT is offered to another address.',
    'Switch to that account, or ask the seller for an offer of your own.',
  ),
  ...NFT_ERRORS,
];
