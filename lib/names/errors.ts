import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { LENGTH } from './rules';

export const NAME_ERRORS: readonly ErrorRule[] = [
  rule(/: Name has been taken/, 'Someone already has this name.', 'Choose another.'),
  rule(/: Name does not exist/, 'Nobody has registered this name.', 'Check its spelling.'),
  rule(
    /: Name too (short|long)/,
    'The name is too short or too long.',
    `Use ${LENGTH.least} to ${LENGTH.most} characters.`,
  ),
  rule(
    /: Invalid character/,
    'The name has a character that names cannot have.',
    'Use only a to z, digits, “.”, “-” and “_”.',
  ),
  rule(
    /: Insufficient funds sent/,
    'The payment is less than the price, or in another coin.',
    'Reload the page, which attaches the price.',
  ),
  rule(/: Unauthorized/, 'This account does not own the name.', 'Connect the account that does.'),
];
