import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const BOUND_ELSEWHERE = {
  cause: 'This address has been linked to another DID, and can earn for no other.',
  nextStep: 'Use that DID, or another address.',
};

const SHARED = [
  rule(
    /: Only the manager's owner/,
    'Only the activity manager’s owner can do that.',
    'Switch to the owner’s account.',
  ),
  rule(
    /: Invalid activity: /,
    'The activity’s name, description, points or criterion is out of bounds.',
    'Use a name of up to 64 characters, a description of up to 280, and 1 to 1,000,000 points.',
  ),
];

export const MANAGER_ERRORS: readonly ErrorRule[] = [
  ...SHARED,
  { pattern: /: Address belongs to another DID/, ...BOUND_ELSEWHERE },
  rule(
    /: No consent/,
    'The holder of that address has not signed this link.',
    'Sign it again with that address. A signature works once, and for one DID.',
  ),
  rule(/: Address already linked/, 'This address is already in your DID.', 'Reload the page.'),
  rule(/: Address is not linked/, 'This address is not in your DID.', 'Reload the page.'),
  rule(/: DID not found/, 'This account controls no DID.', 'Create one first.'),
  rule(
    /: The controller's address/,
    'A DID keeps the address that created it.',
    'Unlink only its other addresses.',
  ),
  rule(/: Too many addresses/, 'A DID has at most 10 addresses.', 'Unlink one first.'),
  rule(
    /: Invalid (address|chain id):/,
    'That is not an account’s address on that chain.',
    'Use the address and the chain id as the wallet gives them.',
  ),
  rule(
    /: Activity already registered/,
    'This activity is registered already.',
    'It counts once, so there is nothing to do.',
  ),
  rule(/: Activity not found/, 'This activity is not registered.', 'Reload the page.'),
  rule(
    /: Not an activity/,
    'That address is not an activity contract.',
    'Check that it answers name, score and description.',
  ),
  rule(/: Too many activities/, 'A manager has at most 20 activities.', 'Remove one first.'),
  rule(
    /: Only the proposed owner/,
    'This account has not been proposed as the owner.',
    'Ask the owner to propose it.',
  ),
  rule(
    /: This message does not accept funds/,
    'Reputation takes no payment.',
    'Send it without coins.',
  ),
];

export const ACTIVITY_ERRORS: readonly ErrorRule[] = [
  ...SHARED,
  rule(/: Unknown DID/, 'Nobody has created this DID.', 'Check it, or create your own.'),
  rule(
    /: Not your DID/,
    'This account is not one of that DID’s addresses.',
    'Switch to an account that is.',
  ),
  rule(
    /: Activity already completed/,
    'This activity is done already.',
    'It counts once, so there is nothing to do.',
  ),
  rule(
    /: No linked address on /,
    'The DID has no address on the chain that this activity asks.',
    'Link one first.',
  ),
  rule(
    /: Activity not connected/,
    'This activity has no open channel to the chain that it asks.',
    'Ask the manager’s owner to connect it.',
  ),
  rule(
    /Unexpected channel: it is not the one that the manager/,
    'That is not the channel that the manager’s owner chose.',
    'Leave the channel out, and the activity uses its own.',
  ),
  rule(
    /: Check timeout out of range/,
    'The timeout is too short or too long.',
    'Use from 10 seconds to 7 days.',
  ),
  rule(
    /: This activity asks no other chain/,
    'This activity asks no other chain.',
    'It needs no channel and no proxy.',
  ),
  rule(
    /criteria for activity not met/,
    'The DID does not meet this activity.',
    'Read what it asks for, and check again once you have it.',
  ),
];
