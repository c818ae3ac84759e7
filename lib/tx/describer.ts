import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import type { Problem } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Hook } from './hook';
import type { Description, Effect, TxRecord } from './record';

export interface DescribeContext {
  rpc: Rpc;
  /** What this browser has sent before. */
  history: readonly TxRecord[];
  /** The signer's addresses on other chains, as their wallet gave them. */
  ownAddresses?: readonly string[];
  /** What any address gains and loses by the whole transaction, if that could be simulated. */
  effectsOn?: (address: string) => Promise<Effect[]>;
}

export interface ContractCall {
  contract: string;
  sender: string;
  /** Parsed from the bytes that will be signed. A number above 2⁵³ is a `JsonNumber`. */
  msg: unknown;
  funds: readonly Coin[];
}

/** Turns an error that matches `pattern` into plain words. */
export interface ErrorRule extends Omit<Problem, 'raw'> {
  pattern: RegExp;
}

/** Nothing for a message that it does not know in full. The review then labels it unknown. */
export type Describe<Subject> = (
  subject: Subject,
  context: DescribeContext,
) => Promise<Description | undefined> | Description | undefined;

/** Guards against the holes of a contract that is not ours: in the review, and before signing. */
type Guard<Subject> = (subject: Subject, rpc: Rpc) => Promise<Problem | undefined>;

/** What a feature knows of one of its contracts. */
export interface ContractDescriber {
  describe: Describe<ContractCall>;
  /** A token or an NFT that is sent to the contract. */
  describeHook?: Describe<Hook>;
  /** The instantiate message of a new contract with our code, and the address that it will have. */
  describeCreation?: Describe<ContractCall>;
  /** Plain coins sent to a contract with our code that is meant to hold them. */
  describeDeposit?: (contract: string, rpc: Rpc) => Promise<Omit<Description, 'title'>>;
  errors: readonly ErrorRule[];
  /**
   * Unlike a guard, these run whoever's code a listed contract has. A standard's `check` also sees
   * every call to an unlisted contract, and must pass over those of another kind.
   */
  check?: Guard<ContractCall>;
  checkHook?: Guard<Hook>;
  guard?: Guard<ContractCall>;
}
