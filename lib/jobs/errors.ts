import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

/** The contract's own words, which are in the details, name the variable. */
export const JOB_ERRORS: readonly ErrorRule[] = [
  rule(
    /Query not supported/,
    'This chain does not answer that kind of query from a contract.',
    'Stock wasmd allows no stargate queries. Use a bank, staking, wasm or IBC query.',
  ),
  rule(/Query failed/, 'A variable’s query failed.', 'Check its addresses and its message.'),
  rule(
    /Later variable/,
    'A variable uses itself, or one that comes after it.',
    'Move the other one above it.',
  ),
  rule(
    /Unknown variable/,
    'The job uses a variable that it does not have.',
    'Check the name, or add the variable.',
  ),
  rule(/Duplicate variable/, 'Two variables have the same name.', 'Rename one.'),
  rule(
    /Reference inside text/,
    'A variable is used inside other text.',
    'A variable can only be a whole JSON value, and never part of a URL or a header.',
  ),
  rule(
    /Update with reinitialize/,
    'A variable is both updated and worked out afresh.',
    'Choose one of the two.',
  ),
  rule(
    /Update without recurring/,
    'A variable is updated, but the job runs only once.',
    'Let it run more often, or remove the update.',
  ),
  rule(
    /Invalid selector/,
    'A selector cannot be read.',
    'Write it as $.key[0].key, without wildcards or filters.',
  ),
  rule(
    /Selector matches nothing/,
    'A selector matches nothing in the answer.',
    'The job cannot run until it does.',
  ),
  rule(
    /Wrong kind/,
    'A value is not of the kind that is needed.',
    'Change the kind, or the value.',
  ),
  rule(
    /Division by zero/,
    'A formula divides by zero.',
    'Check first that the divisor is above zero.',
  ),
  rule(
    /Number out of range/,
    'A formula goes below zero, or past the largest number.',
    'Only signed numbers can be negative.',
  ),
  rule(
    /Nested too deep/,
    'The job is nested too deep.',
    'Conditions and formulas can have 8 levels, and JSON 32.',
  ),
  rule(/Over the limit/, 'The job is larger than the contract allows.', 'Split it, or shorten it.'),
  rule(
    /Missing external input/,
    'An external variable has no value.',
    'Its executor must give one.',
  ),
  rule(
    /Unexpected external input/,
    'A value was given twice, or for a variable that is not external.',
    'Leave it out.',
  ),
  rule(
    /Executors required/,
    'A job with an external variable must name who may execute it.',
    'Name a keeper that you trust.',
  ),
  rule(
    /Not a permitted executor/,
    'This account may not execute the job.',
    'Switch to one that the job names.',
  ),
  rule(/Not the owner/, 'Only the owner can do this.', 'Switch to the owner’s account.'),
  rule(/Job not found/, 'There is no job with that number.', 'Check the number.'),
  rule(/Job not active/, 'The job has already ended.', 'Its page says how.'),
  rule(/Job not due/, 'The job’s condition does not hold now.', 'Try again once it does.'),
  rule(/Job already ran/, 'The job has already run in this block.', 'Wait for the next one.'),
  rule(
    /Job has expired/,
    'The job has expired.',
    'Its owner can cancel it, and anyone can close it.',
  ),
  rule(
    /Job has not expired/,
    'The job has not expired.',
    'Until it does, only its owner can end it.',
  ),
  rule(/Reward provided is smaller/, 'The reward is below the contract’s minimum.', 'Raise it.'),
  rule(
    /Insufficient operational funds/,
    'The coins do not cover the fees and one reward.',
    'The fees may have risen. Review it again.',
  ),
  rule(
    /Duration days exceeds/,
    'The job would last longer than the contract allows.',
    'Give it fewer days.',
  ),
  rule(/Name cannot exceed/, 'The name is over 280 bytes.', 'Shorten it.'),
  rule(
    /Wrong funds/,
    'The message has coins that it does not take.',
    'Only the fee coin adds to a job’s rewards.',
  ),
  rule(
    /Invalid job/,
    'The job is not in a form that the contract reads.',
    'Correct what it names.',
  ),
];

/** The contract's words, followed by what to do. */
export function withAdvice(mistake: string): string {
  const known = JOB_ERRORS.find(({ pattern }) => pattern.test(mistake));
  return known ? `${mistake.replace(/\.$/, '')}. ${known.nextStep}` : mistake;
}

/** A chain tells a contract only the codespace and code of most errors. */
export function runErrorWords(error: string): string {
  if (/codespace: sdk, code: 5\b/.test(error)) return 'The job’s account had too few coins.';
  return /codespace: wasm, code: 5\b/.test(error) ? 'A contract refused its message.' : error;
}
