import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { CUSTODY_ERRORS } from '../collection/errors';
import { TOO_LONG, TOO_SHORT } from './rules';

export const TIMELOCK_ERRORS: readonly ErrorRule[] = [
  rule(/LockTimeTooShort/, TOO_SHORT, 'Choose a later end.'),
  rule(/LockTimeTooLong/, TOO_LONG, 'Choose an earlier end.'),
  rule(
    /LockedNFT/,
    'This NFT is still locked.',
    'Claim it once the chain’s time has reached the end of its lock.',
  ),
  rule(
    /NFTNotFound/,
    'This NFT is not in the timelock.',
    'Someone may have claimed it for its recipient. Open its page to see.',
  ),
  rule(
    /AlreadyLocked/,
    'The timelock already has a lock for this NFT.',
    'Open its page to see when that ends.',
  ),
  ...CUSTODY_ERRORS,
];
