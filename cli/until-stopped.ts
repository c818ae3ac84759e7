const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Prints that the command is ready, waits for a stop signal, closes and exits. Before this a signal
 * simply kills the process, which the local network's store is built to survive.
 */
export async function runUntilStopped(
  readyLines: readonly string[],
  close: () => Promise<void>,
): Promise<never> {
  // The listeners stay: one Ctrl-C arrives from the terminal and again from each parent script.
  const stopped = new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, resolve);
  });
  console.log([...readyLines, 'Press Ctrl-C to stop.'].join('\n'));
  await stopped;
  await close();
  process.exit(0);
}
