import { useNetwork } from '@/context/network';
import { parseAddress } from '@/lib/chain/address';

/** An address with the chain of the network that it belongs to, which is the home chain if any is. */
export function useAddressChain(typed: string) {
  const { rpc: home, rpcs } = useNetwork();
  const rpc = rpcs.find(({ chain }) => parseAddress(typed, chain).kind === 'address') ?? home;
  return { rpc, parsed: parseAddress(typed, rpc.chain) };
}
