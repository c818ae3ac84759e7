import { randomUUID } from 'node:crypto';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LOCAL_KEEPER } from '@/config/local-accounts';
import { NETWORK_FILE_VERSION, type Network } from '@/config/network';
import { parseNetwork } from '@/config/read-network';
import { networkFileText } from '@/config/write-network';
import { populate } from '@/lib/deploy/populate';
import { CLI } from '@/scripts/checkout/build-cli.js';
import { ROOT } from '@/scripts/checkout/root.js';
import { startLinkedWasmd, type LinkedWasmd } from './linked';
import { launch } from './process';

/** The id is new each time, so a browser never shows an earlier chain's activity as this one's. */
function populated({ chains, channels }: LinkedWasmd): Promise<Network> {
  const identity = { version: NETWORK_FILE_VERSION, id: randomUUID(), name: 'Real nodes' };
  return populate(parseNetwork({ ...identity, chains, channels }), {
    readArtifact: (file) => readFile(join(ROOT, 'public/wasm', file)),
    onProgress: (line) => console.error(`${line}…`),
  });
}

/** Runs both chains, Hermes, a keeper and attestators, with every feature deployed and seeded, while `work` lasts. */
export async function withRealNetwork(
  work: (networkFile: string, relayerPid: number) => Promise<void>,
): Promise<void> {
  console.error('Starting two wasmd nodes, and opening a channel between them…');
  const linked = await startLinkedWasmd();
  let folder: string | undefined;
  try {
    const network = await populated(linked);
    folder = await mkdtemp(join(tmpdir(), 'orrery-real-'));
    const file = join(folder, 'network.json');
    await writeFile(file, networkFileText(network));
    for (const { chainId, rpc } of linked.chains) {
      console.error(`wasmd runs ${chainId}, with its RPC at ${rpc[0]}`);
    }
    const keeper = launch({
      name: 'The keeper',
      folder,
      program: process.execPath,
      args: [CLI, 'keeper', '--network', file, '--interval', '2'],
      env: { ...process.env, ORRERY_MNEMONIC: LOCAL_KEEPER.mnemonic },
    });
    const attestators = launch({
      name: 'The attestators’ process',
      folder,
      program: process.execPath,
      args: [CLI, 'attest', '--network', file, '--built-in', '--interval', '4'],
      env: process.env,
    });
    try {
      await Promise.all([
        keeper.waitForLine('The keeper is watching'),
        attestators.waitForLine('Attesting on'),
      ]);
      await work(file, linked.relayer.pid);
    } finally {
      await Promise.all([keeper.kill(), attestators.kill()]);
    }
  } finally {
    await linked.stop();
    if (folder) await rm(folder, { recursive: true });
  }
}
