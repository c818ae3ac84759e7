import { resolve } from 'node:path';
import { populate } from '@/lib/deploy/populate';
import { StartError, startLocalnet, type Localnet } from '@/localnet';
import { CommandError } from './command-error';
import { readArtifact } from './read-artifact';

export interface LocalNetworkFlags {
  rpcPort: number;
  data: string;
}

/** Starts the local network, with every feature deployed and seeded. */
export async function startLocalNetwork(
  flags: LocalNetworkFlags,
  appOrigins: readonly string[],
): Promise<Localnet> {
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
  }
}
