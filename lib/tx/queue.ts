const tails = new Map<string, Promise<unknown>>();

/** Runs the tasks of one chain and account one at a time, across tabs where there are Web Locks. */
export async function inQueue<Result>(
  chainId: string,
  address: string,
  task: () => Promise<Result>,
): Promise<Result> {
  const name = `orrery/queue/${chainId}/${address}`;
  if (typeof navigator !== 'undefined' && 'locks' in navigator) {
    return navigator.locks.request(name, task);
  }
  const turn = (tails.get(name) ?? Promise.resolve()).then(task, task);
  tails.set(name, turn);
  return turn;
}
