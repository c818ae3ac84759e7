import type { Network } from '@/config/network';
import { Rpc } from '@/lib/chain/rpc';
import { Keeper } from '@/lib/jobs/keeper';
import type { Wallet } from '@/lib/wallet/wallet';
import { repeatRounds } from '../rounds';
import { fetchExternal } from './fetch-external';

export interface KeepOptions {
  wallet: Wallet;
  /** The only ones that external variables are fetched from. */
  origins: readonly string[];
  report: (line: string) => void;
}

/** Nothing if the network has no jobs contract. */
export function keeperFor(network: Network, { wallet, origins, report }: KeepOptions) {
  const [rpc] = Rpc.ofNetwork(network);
  const { jobs } = rpc.chain.contracts;
  if (!jobs) return undefined;
  return new Keeper({
    rpc,
    jobs,
    wallet,
    report,
    fetchExternal: (request) => fetchExternal(request, origins),
  });
}

/** Executes jobs until the function that it returns is called. */
export function keep(network: () => Network, seconds: number, options: KeepOptions): () => void {
  return repeatRounds({
    network,
    seconds,
    workerFor: (current, report) => keeperFor(current, { ...options, report }),
    failure: 'The jobs could not be listed.',
    report: options.report,
  });
}
