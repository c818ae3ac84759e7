import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startLocalnet, type Localnet, type LocalnetOptions } from '../index';

export interface Testnet extends Localnet {
  dataDir: string;
}

/** A local network on a free port, in a temporary folder that `close` removes. */
export async function startTestnet(
  options: Partial<Omit<LocalnetOptions, 'dataDir'>> = {},
): Promise<Testnet> {
  const dataDir = await mkdtemp(join(tmpdir(), 'orrery-'));
  const remove = () => rm(dataDir, { recursive: true, force: true });
  try {
    const localnet = await startLocalnet({ port: 0, appOrigins: [], ...options, dataDir });
    return { ...localnet, dataDir, close: () => localnet.close().finally(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}
