const HEARTBEAT_MS = 15_000;

/**
 * Announces a long step on standard error, and keeps showing that it is alive.
 * @param {string} title
 * @param {() => Promise<void>} work
 */
export async function step(title, work) {
  const started = performance.now();
  const seconds = () => Math.round((performance.now() - started) / 1000);
  console.error(`${title}…`);
  const heartbeat = setInterval(
    () => console.error(`${title}: ${seconds()} s so far`),
    HEARTBEAT_MS,
  );
  try {
    await work();
  } finally {
    clearInterval(heartbeat);
  }
  console.error(`${title}: done in ${seconds()} s`);
}
