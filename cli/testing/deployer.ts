import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readNetworkFile } from '@/config/read-network';
import type { testWorld } from '@/lib/testing/world';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { orrery } from './orrery';

/** A new account, in a folder whose `in.json` names the world's chain with these changes. */
export async function deployer(
  world: ReturnType<typeof testWorld>,
  changes = {},
  units = 100_000_000n,
) {
  const { address, mnemonic } = await world.person(units);
  const network = { version: 1, chains: [{ ...world.chain(), ...changes }] };
  const folder = tempFolder({ 'in.json': JSON.stringify(network), 'notes.txt': 'mine' });

  /** A later flag takes the place of an earlier one. */
  function run(...flags: string[]) {
    const usual = ['--network', 'in.json', '--out', 'out.json', '--admin', 'none'];
    const pasted = mnemonic.toUpperCase().replaceAll(' ', ' \n');
    return orrery(['deploy', ...usual, ...flags], folder, { ORRERY_MNEMONIC: pasted });
  }
  return {
    address,
    folder,
    run,
    paid: async () => units - (await world.balance(address)),
    contractsIn: (file: string) =>
      readNetworkFile(readFileSync(join(folder, file))).chains[0].contracts,
  };
}
