import { ProblemError } from '@/lib/chain/errors';

const PAUSE_MS = 100;
const LIMIT_MS = 120_000;

/** For a seed that waits on a relayer: the first thing that `read` finds. `what` begins a sentence. */
export async function until<Found>(
  what: string,
  read: () => Promise<Found | undefined | null | false>,
): Promise<Found> {
  const deadline = performance.now() + LIMIT_MS;
  while (performance.now() < deadline) {
    const found = await read();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
  throw new ProblemError({
    cause: `${what} took over two minutes.`,
    nextStep: 'Check that the relayer is running.',
  });
}
