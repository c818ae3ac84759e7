import type { GasMeter } from '../sdk/gas';
import type { Entry, Store } from '../store/store';
import type { Sandbox } from './sandbox';

/** What the chain lends to a contract for one call. */
export interface Host {
  prefix: string;
  gas: GasMeter;
  storage: Store;
  readOnly: boolean;
  /** Takes and returns JSON. */
  queryChain(request: Uint8Array): Uint8Array;
}

export interface Call {
  host: Host;
  sandbox: Sandbox;
  iterators: Iterator<Entry, undefined>[];
}

/** Functions that a contract may import. Most arguments are pointers to regions of its memory. */
export type Imports = Record<string, (call: Call, ...parameters: number[]) => unknown>;
