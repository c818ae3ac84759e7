import type { Network } from '@/config/network';
import { readProblem } from '@/lib/chain/read-problem';
import { Rpc } from '@/lib/chain/rpc';
import { Keeper } from '@/lib/jobs/keeper';
import type { Wallet } from '@/lib/wallet/wallet';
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

/** Runs a round after each pause, through any outage, until the function that it returns is called. */
export function keep(network: () => Network, seconds: number, options: KeepOptions): () => void {
  let timer: NodeJS.Timeout | undefined;
  let current: { network: Network; keeper: Keeper | undefined } | undefined;
  let outage: string | undefined;
  const report = (line: string) => timer && options.report(line);

  async function round() {
    // A local network that is reset is another network.
    if (current?.network !== network()) {
      current = { network: network(), keeper: keeperFor(network(), { ...options, report }) };
    }
    try {
      await current.keeper?.round();
      outage = undefined;
    } catch (error) {
      const { cause } = readProblem(error);
      if (cause !== outage) report(`The jobs could not be listed. ${cause}`);
      outage = cause;
    }
    timer?.refresh();
  }

  timer = setTimeout(() => void round(), seconds * 1_000);
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}
