import { useContractAddress } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { useChainAccount } from '@/context/wallet/chain-account';
import { readHosts } from '@/lib/modules/registry';

export const useClient = () => useContractAddress('ibcClient');

export function useHosts() {
  const client = useClient();
  return useChainQuery([client, 'hosts'], (rpc) => readHosts(rpc, client));
}

/** The wallet's address on the chosen chain. */
export const useSender = () => useChainAccount().data?.address;
