import { createContext, useMemo, type ReactNode } from 'react';
import type { Chain } from '@/config/chain';
import { Rpc } from '@/lib/chain/rpc';
import { useRequired } from './required';
import type { SelectedNetwork } from './selected-network';

interface NetworkContext extends SelectedNetwork {
  /** The home chain. */
  chain: Chain;
  rpc: Rpc;
  rpcs: readonly Rpc[];
}

const Context = createContext<NetworkContext | undefined>(undefined);

export function NetworkProvider(props: { selected: SelectedNetwork; children: ReactNode }) {
  const { selected, children } = props;
  const value = useMemo(() => {
    const [chain, ...others] = selected.network.chains;
    const rpc = new Rpc(chain);
    return { ...selected, chain, rpc, rpcs: [rpc, ...others.map((other) => new Rpc(other))] };
  }, [selected]);
  return <Context value={value}>{children}</Context>;
}

export const useNetwork = () => useRequired(Context);
