import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import type { TestChain } from './chain';
import { COMMAND } from './site';

/** `orrery attest` with a new phrase, whose account has coins for fees. */
export async function newSidecar(chain: TestChain, networkFile: string) {
  const account = await chain.newAccount({ [chain.denom]: 5_000_000n });
  const args = [COMMAND, 'attest', '--network', networkFile];
  const env = { ...process.env, ORRERY_MNEMONIC: account.mnemonic };
  let stop = async () => {};

  return {
    ...account,
    run: async (...flags: string[]) =>
      (await promisify(execFile)(process.execPath, [...args, ...flags], { env })).stdout,
    start() {
      const child = spawn(process.execPath, [...args, '--interval', '1'], {
        env,
        stdio: ['ignore', 'ignore', 'inherit'],
      });
      const exited = once(child, 'exit');
      stop = async () => {
        child.kill('SIGTERM');
        await exited;
      };
    },
    stop: () => stop(),
  };
}
