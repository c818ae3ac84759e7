import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const GLUE_MODULE_ERRORS: readonly ErrorRule[] = [
  rule(
    /Module was left out at instantiation/,
    'That module was left out when the contract was created.',
    'Create another contract that has it.',
  ),
  rule(
    /This message does not accept funds/,
    'Only a tip takes coins.',
    'Remove the attached funds.',
  ),
  rule(
    /The counter would pass its largest value/,
    'The counter cannot go above 18446744073709551615.',
    'Add less, or set it lower first.',
  ),
  rule(
    /A topic has 1 to 64 characters/,
    'A topic has 1 to 64 characters, and a note 1 to 280.',
    'Correct the one that is empty or too long.',
  ),
  rule(/Note not found/, 'You have no note on that topic.', 'Check the topic.'),
  rule(/A tip needs coins/, 'A tip needs coins.', 'Attach some funds.'),
  rule(
    /Only the jar's owner/,
    'Only the jar’s owner can withdraw its tips.',
    'Switch to the owner’s account.',
  ),
];
