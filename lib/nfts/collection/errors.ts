import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

/** These also arise when an NFT is sent to another contract. */
export const NFT_ERRORS: readonly ErrorRule[] = [
  // cw721-base words this as if it were about the contract.
  rule(
    /Caller is not the contract's current owner/,
    'This account does not own that NFT or contract.',
    'Open its page to see who does.',
  ),
  rule(/TokenInfo.* not found/, 'That NFT does not exist, or has been burnt.', 'Reload the page.'),
  rule(
    /Cannot set approval that is already expired/,
    'That approval would already have ended.',
    'Choose a later end.',
  ),
  rule(
    /TokenIsArchived/,
    'This NFT is archived, so it can never move again.',
    'Nothing can be done with it.',
  ),
];

const NOT_AUTHORISED = {
  cause: 'This contract takes only certain collections, and this NFT is not from one of them.',
  nextStep: 'Choose an NFT from another collection.',
};

/** Those of a contract that NFTs are sent to for keeping. */
export const CUSTODY_ERRORS: readonly ErrorRule[] = [
  // The originals say only the second.
  { pattern: /CollectionNotAuthorized|: Unauthorized/, ...NOT_AUTHORISED },
  rule(
    /InvalidRecipient/,
    'That address cannot be given the NFT: it is this contract, or is not on this chain.',
    'Name another.',
  ),
  rule(
    /TokenIdTooLong/,
    'This NFT’s id is over 512 bytes, which is more than the contract can keep.',
    'Choose another NFT.',
  ),
  ...NFT_ERRORS,
];
