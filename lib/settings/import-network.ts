import type { Network } from '@/config/network';
import { PRESETS } from '@/config/presets';
import { NetworkFileError, readNetworkFile } from '@/config/read-network';
import { refuseUnsupportedKeys } from '@/lib/wallet/wallet';

/** A node on this computer can serve a public chain, which must not pass for a playground. */
function falseClaims({ chains }: Network): string[] {
  return chains.flatMap(({ chainId, local, testnet }, index) => {
    const known = PRESETS.find((preset) => preset.chainId === chainId);
    if (known && local)
      return [`chains[${index}].local: ${chainId} is ${known.title}, a public chain`];
    if (known && testnet && !known.testnet) {
      return [`chains[${index}].testnet: ${chainId} is ${known.title}, which is not a testnet`];
    }
    return [];
  });
}

/** Reads a file that a person was given or has edited. */
export function importNetwork(bytes: Uint8Array): Network {
  const network = readNetworkFile(bytes);
  const mistakes = falseClaims(network);
  if (mistakes.length > 0) throw new NetworkFileError(mistakes);
  refuseUnsupportedKeys(network.chains[0]);
  return network;
}
