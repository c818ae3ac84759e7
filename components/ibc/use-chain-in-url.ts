import { useChoiceInUrl } from '@/components/ui/use-choice-in-url';
import { useNetwork } from '@/context/network';
import type { Rpc } from '@/lib/chain/rpc';

/** The chain that the address bar names, or else the home chain, and the state of its `ChainField`. */
export function useChainInUrl() {
  const { rpc: home, rpcs } = useNetwork();
  const ids = rpcs.map(({ chain }) => chain.chainId);
  const [chainId, choose] = useChoiceInUrl('chain', [home.chain.chainId, ...ids]);
  const rpc = home.peer(chainId) ?? home;
  const onChange = ({ chain }: Rpc) => choose(chain.chainId);
  return { rpc, field: { label: 'Chain', choices: rpcs, value: rpc, onChange } };
}
