import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { LIMITS } from './rules';

const NEW_CODE = 'Make the code again with orrery attest --code-for and this account’s address.';

export const ATTESTATION_ERRORS: readonly ErrorRule[] = [
  rule(
    /: Not the owner/,
    'Only the contract’s owner can do that.',
    'Switch to the owner’s account.',
  ),
  rule(/: Bad key/, 'That is not a compressed secp256k1 key.', NEW_CODE),
  rule(/: Bad proof/, 'The code was made for another account, contract or chain.', NEW_CODE),
  rule(/: Key taken/, 'Another attestator has this key.', 'Give each sidecar a phrase of its own.'),
  rule(/: Already registered/, 'This account already has a key.', 'Register from another account.'),
  rule(
    /: Unknown attestator/,
    'That account is not an attestator.',
    'It must register a key first.',
  ),
  rule(
    /: Committee full/,
    `At most ${LIMITS.committee} attestators can have power.`,
    'Set another’s power to 0 first.',
  ),
  rule(
    /: Bad client/,
    'The client has an unusable id, no required power or no first packet.',
    `Give ids of 1 to ${LIMITS.id} characters with no spaces, and numbers of at least 1.`,
  ),
  rule(/: Unknown client/, 'There is no such client.', 'Check its number.'),
  rule(
    /: Client frozen/,
    'The client is frozen: two conflicting updates had enough power.',
    'The owner can take power from those who signed falsely, and create another client.',
  ),
  rule(/: Wrong chain/, 'The client follows another chain.', 'Check the chain id and the client.'),
  rule(
    /: Bad packets/,
    'The update’s list of packets is malformed.',
    `Give at most ${LIMITS.packets}, with consecutive sequences and commitments of 32 bytes.`,
  ),
  rule(
    /: Packets out of order/,
    'The update does not start at the client’s next packet.',
    'Attest packets in order, each once.',
  ),
  rule(/: Old height/, 'The client has already reached that height.', 'Attest a later one.'),
  rule(/: Old time/, 'The update’s time is before the client’s latest.', 'Use its block’s time.'),
  rule(/: No power/, 'That attestator has no power.', 'Ask the owner to assign some.'),
  rule(
    /: Bad signature/,
    'A signature is not that attestator’s over this data.',
    'Sign this very data, for this contract and chain, with the registered key.',
  ),
  rule(/: Counted twice/, 'An attestator cannot be counted twice.', 'Send each signature once.'),
  rule(
    /: Too little power/,
    'The signers have less power than the client requires.',
    'Add signatures, or send them one at a time with attest.',
  ),
  rule(/: This message does not accept funds/, 'Attestations take no payment.', 'Attach no coins.'),
];
