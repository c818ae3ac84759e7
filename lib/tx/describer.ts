import type { Problem } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { Description, TxRecord } from './record';

export interface DescribeContext {
  rpc: Rpc;
  /** What this browser has sent before. */
  history: readonly TxRecord[];
}

export interface ContractCall {
  contract: string;
  sender: string;
  /** Parsed from the bytes that will be signed. */
  msg: unknown;
}

/** Turns an error that matches `pattern` into plain words. */
export interface ErrorRule extends Omit<Problem, 'raw'> {
  pattern: RegExp;
}

/** What a feature knows of one of its contracts. */
export interface ContractDescriber {
  /** Nothing for a message that it does not know in full. The review then labels it unknown. */
  describe: (call: ContractCall, context: DescribeContext) => Promise<Description | undefined>;
  errors: readonly ErrorRule[];
  /** Guards against the holes of a contract that is not ours: in the review, and before signing. */
  guard?: (call: ContractCall, rpc: Rpc) => Promise<Problem | undefined>;
}
