import type { ErrorRule } from './describer';

/** Of any contract that is built with burnt-glue, which words a query's error in its own way. */
export const GLUE_ERRORS: readonly ErrorRule[] = [
  {
    pattern: /too many module payloads/,
    cause: 'A call to this contract addresses exactly one module.',
    nextStep: 'Give the message one top-level key, and make a call for each module.',
  },
  {
    pattern: /NotFoundError \{|module \\?".*" not found/,
    cause: 'The contract has no module of that name.',
    nextStep: 'Check the message’s top-level key.',
  },
];

/** Of creating a contract, replacing its code and changing its admin. */
export const LIFECYCLE_ERRORS: readonly ErrorRule[] = [
  {
    pattern: /can not migrate|can not modify contract/,
    cause: 'Only the contract’s admin can do that.',
    nextStep: 'Switch to the admin’s account, if the contract has one.',
  },
  {
    pattern: /can not instantiate|to use new code/,
    cause: 'This account is not allowed to use that code.',
    nextStep: 'Use an account that its uploader allows, or upload the code yourself.',
  },
  {
    pattern: /no such code|unknown code/,
    cause: 'The chain has no code with that id.',
    nextStep: 'Check the code id.',
  },
  {
    pattern: /new admin is the same as the old/,
    cause: 'That account is the admin already.',
    nextStep: 'Enter another address.',
  },
  {
    pattern: /requires ibc callbacks/,
    cause: 'The contract has an IBC port, and the new code cannot serve one.',
    nextStep: 'Choose code that has the IBC entry points.',
  },
  {
    pattern: /Missing export migrate/,
    cause: 'No contract can be migrated to that code: it has no migrate entry point.',
    nextStep: 'Check the code id.',
  },
  {
    pattern: /Cannot migrate from newer version/,
    cause: 'The new code refuses to replace a later version.',
    nextStep: 'Choose code of this version or a later one.',
  },
  {
    pattern: /Cannot migrate from \S+ to /,
    cause: 'The new code refuses to replace another kind of contract.',
    nextStep: 'Check the code id.',
  },
];
