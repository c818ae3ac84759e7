import { randomUUID } from 'node:crypto';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Chain } from '@/config/chain';
import { NETWORK_FILE_VERSION, type Network } from '@/config/network';
import { parseNetwork } from '@/config/read-network';
import { networkFileText } from '@/config/write-network';
import { populate } from '@/lib/deploy/populate';
import { ROOT } from '@/scripts/checkout/root.js';
import { startWasmd } from './index';

const CHAIN_ID = 'orrery-real-1';

/** The id is new each time, so a browser never shows an earlier chain's activity as this one's. */
function populated(chain: Chain): Promise<Network> {
  const identity = { version: NETWORK_FILE_VERSION, id: randomUUID(), name: 'Real nodes' };
  return populate(parseNetwork({ ...identity, chains: [chain] }), {
    readArtifact: (file) => readFile(join(ROOT, 'public/wasm', file)),
    onProgress: (line) => console.error(`${line}…`),
  });
}

/** Runs wasmd, with every feature deployed and seeded, for as long as `work` takes. */
export async function withRealNetwork(work: (networkFile: string) => Promise<void>): Promise<void> {
  console.error('Starting wasmd…');
  const { chain, stop } = await startWasmd({ chainId: CHAIN_ID });
  let folder: string | undefined;
  try {
    const network = await populated(chain);
    folder = await mkdtemp(join(tmpdir(), 'orrery-real-'));
    const file = join(folder, 'network.json');
    await writeFile(file, networkFileText(network));
    console.error(`wasmd runs ${chain.chainId}, with its RPC at ${chain.rpc[0]}`);
    await work(file);
  } finally {
    await stop();
    if (folder) await rm(folder, { recursive: true });
  }
}
