import { copyFile, mkdir, mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { parseNetwork } from '@/config/read-network';
import { nodeError, relay, relayCall } from '@/lib/testing/proxy-server';
import { startLocalnet } from '@/localnet';
import { buildServer, serveInChild } from '@/localnet/testing/child';

/** Far past any transaction's timeout height. */
const EXPIRY_SECONDS = 1_000;

/**
 * A second node, on a copy of the first one's data, that never gets past the height at which it was
 * copied. A local chain makes empty blocks by the clock, so each call is held to that height.
 */
async function startLaggard(url: string, dataDir: string, copy: string) {
  const status = await relayCall(url, { jsonrpc: '2.0', id: 0, method: 'status', params: {} });
  const height = Number(status.result.sync_info.latest_block_height);
  for (const name of ['format.json', 'state.mdb']) {
    await copyFile(join(dataDir, name), join(copy, name));
  }
  const laggard = await startLocalnet({ port: 0, dataDir: copy, appOrigins: [] });

  async function answer(call) {
    const { method, params } = call;
    const ask = (changes = {}) =>
      relayCall(laggard.url, { ...call, params: { ...params, ...changes } });
    if (method === 'status') return status;
    if (method === 'abci_query') return ask({ height: String(height) });
    if (method === 'blockchain') {
      return ask({ maxHeight: String(Math.min(Number(params.maxHeight ?? height), height)) });
    }
    return Number(params.height) > height ? nodeError(`the current height is ${height}`) : ask();
  }
  return { answer, stop: () => laggard.close() };
}

/** The chain behind the proxy, in a process of its own. Each start has a new port. */
export async function startNode(folder: string) {
  const program = await buildServer(folder);
  const dataDir = join(folder, 'data');
  await mkdir(dataDir);
  let child = await serveInChild(program, dataDir);

  async function passEveryTimeout() {
    const { status, body } = await relay(`${child.url}/dev/advance`, { seconds: EXPIRY_SECONDS });
    if (status !== 200) throw new Error(`Time did not move: ${body}`);
  }

  return {
    url: () => child.url,
    network: async () => parseNetwork(await (await fetch(`${child.url}/network.json`)).json()),
    kill: () => child.kill(),
    start: async () => void (child = await serveInChild(program, dataDir)),
    laggard: async () => startLaggard(child.url, dataDir, await mkdtemp(join(folder, 'copy-'))),
    passEveryTimeout,
  };
}

export type Node = Awaited<ReturnType<typeof startNode>>;
