import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { COMMON_ERRORS } from '../errors';

export const VOTES_ERRORS: readonly ErrorRule[] = [
  rule(
    /unknown variant `(transfer|send|increase_allowance)/,
    'Voting power cannot be transferred.',
    'Unstake it, and move the tokens once they are released.',
  ),
  rule(
    /unknown variant `set_minters/,
    'This version of the token has no minters but its fund.',
    'Mint through the fund, or deploy Orrery’s token.',
  ),
  rule(
    /differ in length/,
    'The addresses and their permissions differ in number.',
    'Give one permission for each address.',
  ),
  rule(
    /Logo binary data exceeds/,
    'A logo on the chain has 5 KiB at most.',
    'Use a smaller file, or a link.',
  ),
  rule(
    /Invalid xml preamble|Invalid png header/,
    'The logo is neither a PNG nor an SVG that starts with an XML declaration.',
    'Choose another file.',
  ),
  ...COMMON_ERRORS,
];
