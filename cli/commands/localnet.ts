import { resolve } from 'node:path';
import { startLocalNetwork, type LocalNetworkFlags } from '../local-network';
import { runUntilStopped } from '../until-stopped';

export interface LocalnetFlags extends LocalNetworkFlags {
  appOrigin: string[];
}

export async function localnet(flags: LocalnetFlags): Promise<void> {
  const running = await startLocalNetwork(flags, flags.appOrigin);
  await runUntilStopped(
    [`The local network is ready at ${running.url}`, `Its data is in ${resolve(flags.data)}`],
    () => running.close(),
  );
}
