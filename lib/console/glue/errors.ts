import type { ErrorRule } from '@/lib/tx/describer';

export const GLUE_MODULE_ERRORS: readonly ErrorRule[] = [
  {
    pattern: /Module was left out at instantiation/,
    cause: 'That module was left out when the contract was created.',
    nextStep: 'Create another contract that has it.',
  },
  {
    pattern: /This message does not accept funds/,
    cause: 'Only a tip takes coins.',
    nextStep: 'Remove the attached funds.',
  },
  {
    pattern: /The counter would pass its largest value/,
    cause: 'The counter cannot go above 18446744073709551615.',
    nextStep: 'Add less, or set it lower first.',
  },
  {
    pattern: /A topic has 1 to 64 characters/,
    cause: 'A topic has 1 to 64 characters, and a note 1 to 280.',
    nextStep: 'Correct the one that is empty or too long.',
  },
  {
    pattern: /Note not found/,
    cause: 'You have no note on that topic.',
    nextStep: 'Check the topic.',
  },
  { pattern: /A tip needs coins/, cause: 'A tip needs coins.', nextStep: 'Attach some funds.' },
  {
    pattern: /Only the jar's owner/,
    cause: 'Only the jar’s owner can withdraw its tips.',
    nextStep: 'Switch to the owner’s account.',
  },
];
