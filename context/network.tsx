import { createContext, useMemo, type ReactNode } from 'react';
import type { Chain } from '@/config/chain';
import { networkId, type Network } from '@/config/network';
import { Rpc } from '@/lib/chain/rpc';
import { useRequired } from './required';

interface NetworkContext {
  network: Network;
  /** Starts every query key and every storage key, so that nothing crosses networks. */
  id: string;
  /** The home chain. */
  chain: Chain;
  rpc: Rpc;
  rpcs: readonly Rpc[];
}

const Context = createContext<NetworkContext | undefined>(undefined);

export function NetworkProvider({ network, children }: { network: Network; children: ReactNode }) {
  const value = useMemo(() => {
    const [chain, ...others] = network.chains;
    const rpc = new Rpc(chain);
    const rpcs = [rpc, ...others.map((other) => new Rpc(other))];
    return { network, id: networkId(network), chain, rpc, rpcs };
  }, [network]);
  return <Context value={value}>{children}</Context>;
}

export const useNetwork = () => useRequired(Context);
