import type { Network } from '@/config/network';
import { readProblem } from '@/lib/chain/read-problem';

type Report = (line: string) => void;

export interface Rounds {
  network: () => Network;
  /** The pause between two rounds. */
  seconds: number;
  /** Nothing if the network has no such work. */
  workerFor: (network: Network, report: Report) => { round: () => Promise<unknown> } | undefined;
  /** The sentence before the cause of a round that failed. */
  failure: string;
  report: Report;
}

/** Runs a round after each pause, through any outage, until the function that it returns is called. */
export function repeatRounds({ network, seconds, workerFor, ...options }: Rounds): () => void {
  let timer: NodeJS.Timeout | undefined;
  let current: { network: Network; worker: ReturnType<typeof workerFor> } | undefined;
  let outage: string | undefined;
  const report = (line: string) => timer && options.report(line);

  async function round() {
    // A local network that is reset is another network.
    if (current?.network !== network()) {
      current = { network: network(), worker: workerFor(network(), report) };
    }
    try {
      await current.worker?.round();
      outage = undefined;
    } catch (error) {
      const { cause } = readProblem(error);
      if (cause !== outage) report(`${options.failure} ${cause}`);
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
