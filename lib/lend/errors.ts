import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

const MOVED = 'A price may have moved. Close this to see the limit now.';
const WAIT_FOR_PRICE = 'Repayments still work. The oracle’s owner has to set the price.';

export const ZERO_PRICE = {
  cause: 'The oracle prices an asset involved at zero, so health cannot be checked.',
  nextStep: WAIT_FOR_PRICE,
};

export const ROLE_ERRORS: readonly ErrorRule[] = [
  rule(
    /not the proposed owner|NoProposedOwner/,
    'That role is not on offer to this account.',
    'Close this to see who holds it.',
  ),
  rule(
    /Caller is not owner|Unauthorized/,
    'This account does not hold the role that this needs.',
    'Switch to the owner’s account.',
  ),
];

const USER_ERRORS = [
  { pattern: /ZeroPrice/, ...ZERO_PRICE },
  rule(
    /Price not found|PriceSource.* not found/,
    'The oracle has no price for an asset involved.',
    WAIT_FOR_PRICE,
  ),
  rule(
    /too old|stale|deviation.*exceeds max allowed/,
    'The oracle does not trust its price at the moment.',
    'Try again once it has been updated.',
  ),
  rule(
    /exceeds maximum allowed given current collateral/,
    'That loan is more than the collateral allows.',
    MOVED,
  ),
  rule(
    /less than 1 after withdraw/,
    'That withdrawal would let the position be liquidated.',
    MOVED,
  ),
  rule(
    /after disabling collateral/,
    'Without that collateral, the position could be liquidated.',
    'Repay some debt first.',
  ),
  rule(
    /cannot be less than liquidity taken/,
    'The market does not have that many coins: the rest is lent out.',
    'Take less, or wait for repayments or new deposits.',
  ),
  rule(/Deposit Cap exceeded/, 'That would take the market over its deposit cap.', 'Deposit less.'),
  rule(
    /(Deposit|Borrow|Withdraw) for .* is not enabled/,
    'The market has this switched off.',
    'Only the bank’s owner can switch it on.',
  ),
  rule(
    /exceeds uncollateralized loan limit/,
    'That is more than is left of the credit line.',
    'Borrow less.',
  ),
  rule(
    /Withdraw amount must be greater than 0/,
    'That is more than the deposit.',
    'Use MAX to withdraw all of it.',
  ),
  rule(
    /Borrow amount must be greater than 0|DepositTooSmall|LiquidationTooSmall/,
    'That amount is too small to count.',
    'Use a larger one.',
  ),
  rule(
    /Cannot repay 0 debt|no outstanding debt/,
    'Nothing is owed in this asset.',
    'Someone may have repaid it already.',
  ),
  rule(
    /uncollateralized loan on behalf/,
    'Only the borrower can repay a credit line.',
    'Send them the coins instead.',
  ),
  rule(
    /has no balance in specified collateral|not being used as collateral/,
    'The position has no such deposit, or does not use it as collateral.',
    'Close this to see it as it is now.',
  ),
  rule(
    /is not less than 1 and thus/,
    'That position cannot be liquidated: its health is 1 or more.',
    'A price has moved, or someone else was first.',
  ),
  rule(/SelfLiquidation/, 'An account cannot liquidate itself.', 'Repay the debt instead.'),
  rule(
    /positive uncollateralized loan limit/,
    'A debt on a credit line cannot be liquidated.',
    'Choose another debt.',
  ),
  rule(
    /BankAsRecipient/,
    'That is the bank’s own address, where it would be lost.',
    'Name another address.',
  ),
  rule(
    /Asset not initialized/,
    'The bank has no market for this asset.',
    'Choose one of its markets.',
  ),
  rule(
    /HealthUnknown|Overflow|Cannot Mul/,
    'An amount or a price is more than the contract can count.',
    'Use a smaller amount.',
  ),
];

const OWNER_ERRORS = [
  rule(/already initialized/, 'This denom already has a market.', 'Edit that market instead.'),
  rule(
    /InvalidParameter|Invalid param|InvalidDenom/,
    'The bank does not accept one of these terms.',
    'The details name it.',
  ),
  rule(
    /EmergencyOwnerLimit/,
    'The emergency owner can only stop borrowing.',
    'Switch to the owner’s account.',
  ),
  rule(
    /credit line while the user has|has (un)?collateralized debt/i,
    'A credit line cannot be opened or ended while the borrower owes this asset.',
    'They have to repay it first.',
  ),
];

export const BANK_ERRORS: readonly ErrorRule[] = [...USER_ERRORS, ...OWNER_ERRORS, ...ROLE_ERRORS];
