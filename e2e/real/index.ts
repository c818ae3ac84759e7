import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { chainSchema, type Chain } from '@/config/chain';
import { CHAIN_SPECS, type ChainSpec } from '@/localnet/chain/specs';
import { ensureWasmd } from './build';
import { writeGenesis, type Uploads } from './genesis';
import { Home } from './home';
import { launch } from './node-process';
import { configure } from './settings';

/** Quick enough for tests, while an idle node takes about a twentieth of a core. */
const BLOCK_TIME_MS = 400;

export interface WasmdOptions {
  chainId: string;
  /** Who may store code. Everybody, unless this says otherwise. */
  uploads?: Uploads;
  blockTimeMs?: number;
}

export interface RealNode {
  chain: Chain;
  stop: () => Promise<void>;
}

/** The local network's home chain, with the prefix that is compiled into wasmd. */
export function wasmdSpec(chainId: string): ChainSpec {
  return { ...CHAIN_SPECS[0], chainId, name: 'Orrery on wasmd', prefix: 'wasm' };
}

/** A query of state is refused until the first block is committed. */
async function answersQueries(rest: string): Promise<boolean> {
  try {
    const response = await fetch(`${rest}/cosmwasm/wasm/v1/codes/params`);
    await response.arrayBuffer();
    return response.ok;
  } catch {
    return false;
  }
}

/** A new chain of one wasmd node, with the built-in accounts funded and no contracts. */
export async function startWasmd({
  chainId,
  uploads = 'everybody',
  blockTimeMs = BLOCK_TIME_MS,
}: WasmdOptions): Promise<RealNode> {
  const spec = wasmdSpec(chainId);
  const home = new Home(await ensureWasmd(), await mkdtemp(join(tmpdir(), 'orrery-wasmd-')));
  let node: ReturnType<typeof launch> | undefined;

  async function stop() {
    await node?.kill();
    await rm(home.path, { recursive: true, force: true });
  }

  try {
    await writeGenesis(home, spec, uploads);
    const { rpc, rest } = await configure(home, spec.gasPrice, blockTimeMs);
    node = launch(home);
    await node.waitUntil(() => answersQueries(rest));
    const reach = { rpc: [rpc], rest: [rest], bech32Prefix: spec.prefix, local: true };
    return { chain: v.parse(chainSchema, { ...spec, ...reach }), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
