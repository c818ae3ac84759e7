import { TOKEN_ERRORS } from '@/lib/tokens';
import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const SALE_ERRORS: readonly ErrorRule[] = [
  rule(
    /SoldOut/,
    'The sale is sold out, or has fewer left than this buys.',
    'Close this to see how many are left.',
  ),
  rule(
    /WrongPaymentAmount/,
    'The sale takes exactly its price, once for each NFT.',
    'Buy on the sale’s own page.',
  ),
  rule(
    /UnauthorizedTokenContract/,
    'The sale is not paid in this token.',
    'Buy on the sale’s own page.',
  ),
  rule(
    /: Uninitialized/,
    'The sale has no collection to mint into.',
    'Ask its owner to create it again.',
  ),
  rule(/NothingToWithdraw/, 'The sale holds no proceeds.', 'Come back after the next purchase.'),
  rule(
    /: Unauthorized/,
    'Only the sale’s owner can collect its proceeds.',
    'Switch to the owner’s account.',
  ),
  ...TOKEN_ERRORS,
];
