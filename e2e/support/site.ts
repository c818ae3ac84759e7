import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { parseNetwork } from '@/config/read-network';

/** The checkout's own, unless an installed package is being tested. */
export const COMMAND = process.env.ORRERY_COMMAND ?? 'dist/orrery.js';

/** Runs a command that serves, as a person would, and waits until it says where. */
export async function startOrrery(args: string[], settings: Record<string, string> = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    env: { ...process.env, ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');

  const url = await new Promise<string>((resolve, reject) => {
    createInterface({ input: child.stdout }).on('line', (line) => {
      const address = /is ready at (http:\S+)/.exec(line)?.[1];
      if (address) resolve(address);
    });
    void exited.then(([code]) => reject(new Error(`orrery ended with code ${String(code)}`)));
  });
  const network = async () => parseNetwork(await (await fetch(`${url}/network.json`)).json());

  async function stop() {
    child.kill('SIGTERM');
    await exited;
  }

  return { url, pid: child.pid, network, stop };
}

export const startSite = (args: string[], settings?: Record<string, string>) =>
  startOrrery(['start', '--port', '0', ...args], settings);

export type Site = Awaited<ReturnType<typeof startSite>>;
