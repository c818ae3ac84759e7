import { bech32 } from '@scure/base';
import type { Chain } from '@/config/chain';
import { parseAddress, type ParsedAddress } from '@/lib/chain/address';
import type { Rpc } from '@/lib/chain/rpc';
import { toPathSegment } from '@/lib/text/path-segment';

/** An address on whichever of the network's chains it is for. With one prefix for two, the first. */
export function locateAddress(
  input: string,
  { rpc: home, rpcs }: { rpc: Rpc; rpcs: readonly Rpc[] },
): ParsedAddress & { rpc: Rpc } {
  const prefix = /([a-z\d]+)1[a-z\d]/.exec(input.slice(0, 200).toLowerCase())?.[1];
  const rpc = rpcs.find(({ chain }) => chain.bech32Prefix === prefix) ?? home;
  return { ...parseAddress(input, rpc.chain), rpc };
}

/**
 * Where the key behind an account's address would be on another chain. It is only for reading: a
 * wallet may use another key there, so nothing is ever sent to it.
 */
export function sameKeyOn(to: Chain, address: string, from: Chain): string | undefined {
  const parsed = parseAddress(address, from);
  if (parsed.kind !== 'address' || parsed.isContract || to.coinType !== from.coinType) return;
  const words = bech32.decodeUnsafe(parsed.address)?.words;
  return words && bech32.encode(to.bech32Prefix, words);
}

export const watchPath = (address: string): string => `/watch/${toPathSegment(address)}`;
