import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

/** Of the client and of the polls module, since a call to the module goes on to the client. */
export const MODULE_ERRORS: readonly ErrorRule[] = [
  rule(
    /: Sender is not a registered module/,
    'Only a registered module can send through the client.',
    'Send it through a module, or ask the client’s owner to register this one.',
  ),
  rule(
    /: Unknown host chain/,
    'No chain of that name is connected.',
    'Choose a connected chain, or ask the client’s owner to connect it.',
  ),
  rule(
    /: Host has no open channel/,
    'There is no open channel to that chain.',
    'Wait for a relayer to finish the handshake, or ask the client’s owner to start one.',
  ),
  rule(
    /: Only this chain's IBC client|: Only the client itself/,
    'Only the client can send that message, when a packet arrives or ends.',
    'Send a request through a module, and its callback will follow.',
  ),
  rule(
    /: Timeout is out of range/,
    'The timeout is too short or too long.',
    'Use 10 seconds to 7 days.',
  ),
  rule(/: Request is too large/, 'The message or query is over 4 KiB.', 'Shorten it.'),
  rule(
    /: Callback is too large/,
    'The callback’s id or context is too large.',
    'Use at most 64 bytes of id and 1 KiB of context.',
  ),
  rule(
    /: Invalid query/,
    'That is not a query that can be sent.',
    'Give it one key, and at most 8 levels.',
  ),
  rule(/: Invalid poll id/, 'The link name is empty or too long.', 'Use 1 to 64 characters.'),
  rule(/: Invalid option/, 'The option is empty or too long.', 'Use 1 to 100 characters.'),
  rule(
    /: Invalid module name/,
    'The module’s namespace or name is not allowed.',
    'Use 1 to 64 letters from a to z, digits and hyphens.',
  ),
  rule(/: Invalid version/, 'That is not a version.', 'Use three numbers, such as 1.0.0.'),
  rule(
    /: Version is already registered/,
    'That version of the module is already registered.',
    'Use another version, or remove that one first.',
  ),
  rule(
    /: Address is already registered/,
    'That contract is already registered as a module.',
    'Remove its registration first.',
  ),
  rule(
    /: A module must be another contract/,
    'A module must be a contract, and not the client itself.',
    'Check the address.',
  ),
  rule(/: Module not found/, 'That module is not registered.', 'Check its name and version.'),
  rule(
    /: Invalid chain name/,
    'That is not a name that a chain can have here.',
    'Use 3 to 20 letters from a to z and hyphens.',
  ),
  rule(
    /: Invalid host/,
    'The host’s address or connection is not valid.',
    'Give its contract’s address, and a connection such as connection-0.',
  ),
  rule(
    /: Host is already connected/,
    'That chain, or that host, is already connected.',
    'Remove it first.',
  ),
  rule(
    /Caller is not the contract's current owner|ownership has been renounced/,
    'Only the client’s owner can do that.',
    'Switch to the owner’s account, if it has one.',
  ),
  rule(
    /not the contract's pending owner|pending ownership transfer/,
    'The client is not on offer to this account.',
    'Ask its owner to offer it.',
  ),
  rule(/does not accept funds/, 'Module messages take no payment.', 'Send it without coins.'),
];
