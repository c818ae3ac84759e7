import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { ScriptError } from '@/scripts/checkout/script.js';
import type { Home } from './home';

const POLL_MS = 100;
const START_LIMIT_MS = 90_000;
const KEPT_LOG_LENGTH = 4_000;

/** Its standard input closes when this process ends, even by `kill -9`. */
const WATCHDOG = 'read -r _; kill -9 "$1"; rm -rf "$2"';

export function launch(home: Home) {
  const { program, env } = home.wasmd;
  // Both are detached, so that Ctrl-C reaches only the owner, which stops things in order.
  const node = spawn(program, ['start', '--home', home.path], { env, detached: true });
  const watchdog = spawn('sh', ['-c', WATCHDOG, 'sh', String(node.pid), home.path], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });

  let log = '';
  for (const output of [node.stdout, node.stderr]) {
    output.setEncoding('utf8').on('data', (text: string) => {
      log = (log + text).slice(-KEPT_LOG_LENGTH);
    });
  }
  const ended = once(node, 'close').finally(() => watchdog.kill('SIGKILL'));

  async function waitUntil(isReady: () => Promise<boolean>): Promise<void> {
    const deadline = performance.now() + START_LIMIT_MS;
    while (!(await isReady())) {
      const gone = node.exitCode !== null || node.signalCode !== null;
      if (gone || performance.now() > deadline) {
        throw new ScriptError(`wasmd ${gone ? 'ended' : 'made no block'} at its start:\n${log}`);
      }
      await pause(POLL_MS);
    }
    node.once('close', () => {
      if (!node.killed) console.error(`wasmd has ended by itself:\n${log}`);
    });
  }

  /** The state is thrown away, so there is nothing for a gentle stop to save. */
  async function kill(): Promise<void> {
    node.kill('SIGKILL');
    await ended;
  }

  return { waitUntil, kill };
}
