import type { Chain } from '@/config/chain';
import type { Problem } from '@/lib/chain/errors';
import { checkerBehind, describersOf } from '@/lib/registry/describers';
import { GLUE_ERRORS, LIFECYCLE_ERRORS } from './contract-errors';
import type { ErrorRule } from './describer';

const MAX_RAW_LENGTH = 4_000;

/** The first that matches is used, so the general ones come last. */
const CHAIN_ERRORS: readonly ErrorRule[] = [
  {
    pattern: /out of gas/,
    cause: 'The transaction ran out of gas.',
    nextStep: 'Try again with more gas.',
  },
  {
    pattern: /insufficient fee/,
    cause: 'The fee is lower than this node accepts.',
    nextStep: 'If the wallet lowered the fee, leave it. If not, raise the network’s gas price.',
  },
  {
    pattern: /insufficient funds/,
    cause: 'There are not enough coins for this and its fee.',
    nextStep: 'Use a smaller amount, or add coins to the account.',
  },
  {
    pattern: /account sequence mismatch|incorrect account sequence/,
    cause: 'The node expects another sequence number than the one that it gave for this account.',
    nextStep: 'Wait for a block or two and try again.',
  },
  {
    pattern: /tx timeout height/,
    cause: 'The transaction’s time ran out before it was sent.',
    nextStep: 'Try again, and approve it within three minutes.',
  },
  {
    pattern: /signature verification failed/,
    cause: 'The chain did not accept the signature.',
    nextStep: 'Check that the wallet is on the same chain and account, and try again.',
  },
  {
    pattern: /memo too large/,
    cause: 'The memo is longer than this chain allows.',
    nextStep: 'Shorten it.',
  },
  {
    pattern: /not allowed to receive funds/,
    cause: 'That address belongs to the chain itself and cannot receive coins.',
    nextStep: 'Check the recipient.',
  },
  {
    pattern: /packet timeout|timeout elapsed|invalid packet timeout/,
    cause: 'Its timeout has already passed.',
    nextStep: 'Try again, with a longer timeout.',
  },
  {
    pattern:
      /channel state is not OPEN|channel is not OPEN|invalid channel state|client (state )?is not active|counterparty not found/,
    cause: 'The channel is not open, or its client has expired.',
    nextStep: 'Look it up under Channels.',
  },
  {
    pattern: /no such contract/,
    cause: 'There is no contract at that address.',
    nextStep: 'Check the network’s contract addresses.',
  },
  {
    pattern: /can not create code/,
    cause: 'This chain does not let your account upload code.',
    nextStep: 'Have the code approved by the chain’s governance, or use a testnet.',
  },
  {
    pattern: /mempool is full/,
    cause: 'The node has too many transactions waiting.',
    nextStep: 'Try again in a moment.',
  },
  {
    pattern: /too large/,
    cause: 'The transaction is larger than this node accepts.',
    nextStep: 'Do less in one transaction, or use another endpoint.',
  },
  ...LIFECYCLE_ERRORS,
  ...GLUE_ERRORS,
  {
    pattern: /Error parsing into type/,
    cause: 'The contract does not know this message.',
    nextStep: 'Check that it is the right contract. The details say what it expected.',
  },
  {
    pattern: /panicked|Error calling the VM/,
    cause: 'The contract crashed.',
    nextStep: 'This is a fault in the contract. The details may help its authors.',
  },
  {
    pattern: /wasm contract failed/,
    cause: 'The contract refused.',
    nextStep: 'Its reason is in the details.',
  },
];

const UNRECOGNISED = {
  cause: 'The chain refused the transaction.',
  nextStep: 'Its reason is in the details.',
};

/** Puts a chain's error into plain words, with the help of the contract that it came from. */
export async function explain(
  log: string,
  chain: Chain,
  contracts: readonly string[],
): Promise<Problem> {
  const index = /message index: (\d+)/.exec(log)?.[1];
  const contract = index === undefined ? checkerBehind(log, chain) : contracts[Number(index)];
  const describers = contract ? await describersOf(chain, contract) : [];
  const rules = [...describers.flatMap(({ errors }) => errors), ...CHAIN_ERRORS];
  const { cause, nextStep } = rules.find(({ pattern }) => pattern.test(log)) ?? UNRECOGNISED;
  return { cause, nextStep, raw: log.slice(0, MAX_RAW_LENGTH) };
}
