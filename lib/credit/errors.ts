import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const CREDIT_ERRORS: readonly ErrorRule[] = [
  rule(
    /is not the owner of|Caller is not the contract's current owner/,
    'You do not own this account. It may have been transferred.',
    'Look at its page for who owns it now.',
  ),
  rule(
    /is not whitelisted/,
    'A coin or a vault in the list is not allowed in credit accounts.',
    'The details name it. Remove that step.',
  ),
  rule(
    /would result in exceeding limit/,
    'The vault is full.',
    'Put in less, or use another vault.',
  ),
  rule(
    /Sent fund mismatch|Extra funds received/,
    'The coins attached are not the same as the deposits.',
    'Attach exactly what the deposit steps add up to.',
  ),
  rule(
    /Slippage exceeded/,
    'The pool gives less than your slippage allows.',
    'Use a smaller amount, or allow more slippage.',
  ),
  rule(/No route/, 'No pool swaps these two coins.', 'Choose another coin.'),
  rule(/Unlock not due/, 'That unlock is not due yet.', 'Its timer is on the account’s page.'),
  rule(
    /Price not found for asset|ZeroPrice/,
    'The oracle has no usable price for an asset involved, so health cannot be checked.',
    'Repaying every debt still works. Otherwise wait until the price is back.',
  ),
  rule(
    /exceeding maximum allowed loan-to-value/,
    'The list ends with more debt than the account’s assets can back.',
    'Borrow or withdraw less, or deposit more.',
  ),
  rule(
    /did not result in improved health factor/,
    'The account is already over its borrowing limit, and this would make that worse.',
    'Deposit or repay.',
  ),
  rule(
    /Insufficient balance/,
    'A step needs more than the account has by then.',
    'Use a smaller amount, or change the order.',
  ),
  rule(/No debt to repay/, 'A step repays a coin that is not owed.', 'Remove that step.'),
  rule(
    /is not liquidatable/,
    'That account cannot be liquidated now.',
    'Someone may have been quicker, or a price has moved.',
  ),
  rule(
    /Only one vault position/,
    'An account can be in only one vault at a time.',
    'Leave the other vault, or use another account.',
  ),
  rule(
    /Pool shares stay in the account/,
    'Pool shares stay in the account.',
    'Take them out of their pool, and use the coins.',
  ),
  rule(
    /exceeds uncollateralized loan limit|exceeds maximum allowed given current collateral/,
    'The credit line that all accounts share has too little left.',
    'Borrow less, or borrow another coin.',
  ),
  rule(
    /cannot be less than liquidity taken/,
    'Red Bank has too few of these coins that are not lent out.',
    'Use a smaller amount, or wait for a repayment.',
  ),
  rule(
    /Deposit Cap exceeded|Deposit for .* is not enabled/,
    'Red Bank, where the vault lends, will not take this deposit.',
    'Put in less, or try later.',
  ),
  rule(
    /Borrow for .* is not enabled|Asset not initialized/,
    'Red Bank does not lend or take this coin now.',
    'Choose another coin.',
  ),
  rule(/No amount/, 'A step has nothing to act on.', 'Remove it, or change the order.'),
  rule(
    /Account is not empty/,
    'An account with debt or assets cannot be closed.',
    'Use Close everything first.',
  ),
];
