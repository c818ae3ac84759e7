import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { LOCAL_KEEPER } from '@/config/local-accounts';
import { populate } from '@/lib/deploy/populate';
import { builtInWallet } from '@/lib/wallet/built-in';
import { StartError, startLocalnet, type Localnet } from '@/localnet';
import { BUILT_IN, keepAttesting } from './attest/sidecars';
import { CommandError } from './command-error';
import { keep } from './keeper/keep';
import { readArtifact } from './read-artifact';

export interface LocalNetworkFlags {
  rpcPort: number;
  data: string;
}

/**
 * How much WebAssembly runs before V8 compiles it again, optimised. At its default
 * that takes more processor time than a contract's short calls ever win back.
 */
const WASM_TIERING_BUDGET = 100_000_000;

/** Seeding makes garbage fast, and V8 would collect so small a heap dozens of times. 0 is its own choice. */
const HEAP_GROWTH_PERCENT = { starting: 400, running: 0 };

const KEEPER_SECONDS = 2;
const ATTESTATOR_SECONDS = 4;

async function startPopulated(
  flags: LocalNetworkFlags,
  appOrigins: readonly string[],
): Promise<Localnet> {
  setFlagsFromString(`--wasm-tiering-budget=${WASM_TIERING_BUDGET}`);
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT.starting}`);
  try {
    return await startLocalnet({
      port: flags.rpcPort,
      dataDir: resolve(flags.data),
      appOrigins,
      populate: (network) =>
        populate(network, {
          readArtifact,
          onProgress: (line) => console.error(`${line}…`),
        }),
    });
  } catch (error) {
    throw error instanceof StartError ? new CommandError(error.message) : error;
  } finally {
    setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT.running}`);
  }
}

/** Starts the local network, with every feature deployed and seeded, a keeper and attestators. */
export async function startLocalNetwork(
  flags: LocalNetworkFlags,
  appOrigins: readonly string[],
): Promise<Localnet> {
  const localnet = await startPopulated(flags, appOrigins);
  const stopKeeper = keep(() => localnet.network(), KEEPER_SECONDS, {
    wallet: builtInWallet(LOCAL_KEEPER),
    origins: [],
    report: (line) => console.error(`Keeper: ${line}`),
  });
  const stopAttestators = keepAttesting(BUILT_IN, {
    network: () => localnet.network(),
    seconds: ATTESTATOR_SECONDS,
    report: (line) => console.error(line),
  });
  return {
    ...localnet,
    close: () => {
      stopKeeper();
      stopAttestators();
      return localnet.close();
    },
  };
}
