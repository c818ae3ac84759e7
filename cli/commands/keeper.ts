import { chainName } from '@/config/network';
import { mnemonicWallet } from '@/lib/wallet/mnemonic-wallet';
import { failWith } from '../chain-failure';
import { CommandError } from '../command-error';
import type { KeeperFlags } from '../keeper/command';
import { keep, keeperFor } from '../keeper/keep';
import { readMnemonic } from '../mnemonic';
import { loadNetworkFile } from '../network-file';
import { runUntilStopped } from '../until-stopped';

export async function keeper(flags: KeeperFlags): Promise<void> {
  const network = await loadNetworkFile(flags.network);
  const [chain] = network.chains;
  if (!chain.contracts.jobs) {
    throw new CommandError(
      `${flags.network} has no jobs contract. Add one with orrery deploy --features jobs.`,
    );
  }
  const wallet = mnemonicWallet('Keeper', await readMnemonic());
  const { address } = await wallet.account(chain).catch(failWith('Nothing was signed.'));
  const origins = flags.allowHost ?? [];
  const options = { wallet, origins, report: (line: string) => console.log(line) };

  if (flags.once) {
    const once = keeperFor(network, options);
    await once?.round().catch(failWith('The jobs could not be listed.'));
    await once?.idle();
    return;
  }
  const stop = keep(() => network, flags.interval, options);
  await runUntilStopped(
    [
      `The keeper is watching ${chainName(chain)} as ${address}`,
      `It fetches external variables from ${origins.join(', ') || 'no host'}.`,
    ],
    () => Promise.resolve().then(stop),
  );
}
