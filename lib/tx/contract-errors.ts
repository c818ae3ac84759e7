import type { ErrorRule } from './describer';
import { rule } from './error-rule';

/** Of any contract that is built with burnt-glue, which words a query's error in its own way. */
export const GLUE_ERRORS: readonly ErrorRule[] = [
  rule(
    /too many module payloads/,
    'A call to this contract addresses exactly one module.',
    'Give the message one top-level key, and make a call for each module.',
  ),
  rule(
    /NotFoundError \{|module \\?".*" not found/,
    'The contract has no module of that name.',
    'Check the message’s top-level key.',
  ),
];

/** Of creating a contract, replacing its code and changing its admin. */
export const LIFECYCLE_ERRORS: readonly ErrorRule[] = [
  rule(
    /can not migrate|can not modify contract/,
    'Only the contract’s admin can do that.',
    'Switch to the admin’s account, if the contract has one.',
  ),
  rule(
    /can not instantiate|to use new code/,
    'This account is not allowed to use that code.',
    'Use an account that its uploader allows, or upload the code yourself.',
  ),
  rule(/no such code|unknown code/, 'The chain has no code with that id.', 'Check the code id.'),
  rule(
    /new admin is the same as the old/,
    'That account is the admin already.',
    'Enter another address.',
  ),
  rule(
    /requires ibc callbacks/,
    'The contract has an IBC port, and the new code cannot serve one.',
    'Choose code that has the IBC entry points.',
  ),
  rule(
    /Missing export migrate/,
    'No contract can be migrated to that code: it has no migrate entry point.',
    'Check the code id.',
  ),
  rule(
    /Cannot migrate from newer version/,
    'The new code refuses to replace a later version.',
    'Choose code of this version or a later one.',
  ),
  rule(
    /Cannot migrate from \S+ to /,
    'The new code refuses to replace another kind of contract.',
    'Check the code id.',
  ),
];
