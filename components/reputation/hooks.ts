import { useContractAddress } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { findDidId } from '@/lib/reputation/dids';

export const useManager = () => useContractAddress('activityManager');

/** The DID that an address is linked to, on the first of these chains where it has one. */
export function useDidId(address: string, chainIds: readonly string[]) {
  const manager = useManager();
  return useChainQuery([manager, 'did-of', address, ...chainIds], async (rpc) => {
    const found = chainIds.map((chainId) => findDidId(rpc, manager, { chainId, address }));
    return (await Promise.all(found)).find(Boolean) ?? null;
  });
}
