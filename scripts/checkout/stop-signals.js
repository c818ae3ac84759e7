/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PARENT_CHECK_MS = 200;

/** npm starts a script through a shell, and Debian's dies of a signal without passing it on. */
const npmShell = process.env.npm_lifecycle_event ? process.ppid : undefined;

/**
 * Listens for a request to stop: a signal, or the end of the npm that started this script.
 * @param {(signal: NodeJS.Signals) => void} stop
 * @returns {() => void} ends the listening
 */
export function onStop(stop) {
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const parentCheck = setInterval(() => {
    if (npmShell === undefined || process.ppid === npmShell) return;
    clearInterval(parentCheck);
    stop('SIGTERM');
  }, PARENT_CHECK_MS);

  return () => {
    clearInterval(parentCheck);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
}
