import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { TOO_SMALL } from './strategy';

const LOOK_AGAIN = 'Close this to see the vault as it is now.';

/** The strategy's and Red Bank's, which reach a person through either vault. */
export const STRATEGY_ERRORS: readonly ErrorRule[] = [
  rule(
    /NotEnoughLiquidity/,
    'Red Bank has lent out too much to pay this now. Nothing is lost, and it goes on earning.',
    'Take less, or wait for repayments or new deposits.',
  ),
  rule(
    /Asset not initialized/,
    'Red Bank has no market for this asset, so it cannot be invested.',
    'Deposit it without investing, or ask the bank’s owner for a market.',
  ),
  rule(
    /Deposit Cap exceeded|Deposit for .* is not enabled/,
    'Red Bank’s market for this asset is full or closed.',
    'Invest less, or deposit without investing.',
  ),
  rule(/DepositTooSmall/, TOO_SMALL, 'Use a larger amount.'),
  rule(
    /InsufficientBalance: withdraw/,
    'That is nothing, or more than the strategy holds.',
    LOOK_AGAIN,
  ),
  rule(/OneCoinRequired/, 'The strategy takes one coin at a time.', 'Attach exactly one.'),
  rule(
    /InvalidRecipient/,
    'That recipient could never use it.',
    'Name a plain address other than the contract’s own.',
  ),
  rule(/does not accept funds/, 'This takes no payment.', 'Send it without coins.'),
  rule(
    /Overflow|Multiplication overflow/,
    'That is more than the contract can count.',
    'Use less.',
  ),
];

export const SIMPLE_ERRORS: readonly ErrorRule[] = [
  rule(/ZeroAmount/, 'The deposit is empty.', 'Enter an amount above zero.'),
  rule(/InsufficientFunds/, 'There is not that much of this coin to move.', LOOK_AGAIN),
  rule(
    /Invalid Withdrawal/,
    'A withdrawal must come to more than nothing, and to at most 100%.',
    'Change the amount, and name each coin once.',
  ),
  rule(
    /StrategyChanged/,
    'The owner has just changed the strategy’s address.',
    'Close this, and look at the new strategy before you deposit.',
  ),
  rule(
    /InvalidStrategy: that address/,
    'That address is not a strategy.',
    'Enter the address of a strategy contract.',
  ),
  rule(/Invalid ?Strategy/, 'The vault has no such strategy.', 'Its owner has to set one.'),
  rule(/Unauthorized/, 'Only the vault’s owner can do this.', 'Switch to the owner’s account.'),
  ...STRATEGY_ERRORS,
];

export const INDEX_ERRORS: readonly ErrorRule[] = [
  rule(
    /Unauthorized: this is for the manager/,
    'Only the vault’s manager can do this.',
    'Switch to the manager’s account.',
  ),
  rule(
    /Unauthorized/,
    'Only the manager or the emergency manager can do this.',
    'Switch to one of their accounts.',
  ),
  rule(
    /StrategyPaused/,
    'The strategy is paused, and takes no investments.',
    'Leave the coins idle, or wait until a manager unpauses it.',
  ),
  rule(
    /StrategyNotFound/,
    'The vault has no such strategy for this asset.',
    'Choose one of its own.',
  ),
  rule(
    /BelowMinimum/,
    'An amount has fallen below your minimum.',
    'Close this for new figures, or raise the tolerance.',
  ),
  rule(
    /InsufficientAmount: a first deposit/,
    'The first deposit needs some of every asset, and over 1,000 base units in all.',
    'Add to it.',
  ),
  rule(/InsufficientAmount/, 'That amount is too small to count.', 'Use a larger one.'),
  rule(
    /InsufficientBalance: the sender|AmountOverTotalSupply/,
    'This account does not have that many shares.',
    'Use MAX for all of them.',
  ),
  rule(/InsufficientIdleFunds/, 'The vault does not have that much idle.', LOOK_AGAIN),
  rule(
    /WrongFunds/,
    'The attached coins are not the desired amounts of the vault’s assets.',
    'Attach exactly those, and no other coin.',
  ),
  rule(
    /Wrong(Amounts|Investment)Length/,
    'The list does not match the vault’s assets.',
    'Give one entry for each, in their order.',
  ),
  rule(/NoInstructions/, 'This moves nothing.', 'Add an amount.'),
  rule(
    /NoFeesDue/,
    'No fees are due.',
    'They are also collected with each deposit and withdrawal.',
  ),
  ...STRATEGY_ERRORS,
];
