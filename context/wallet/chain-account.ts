import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import type { Chain } from '@/config/chain';
import { blameWallet } from '@/lib/wallet/wallet-problem';
import { useNetwork } from '../network';
import { useWallet } from './provider';

/** How to ask the wallet for its account on a chain. It is asked once, as that may open a prompt. */
export function useAccountQuery() {
  const { id, network } = useNetwork();
  const { connection } = useWallet();
  return (chain: Chain) =>
    queryOptions({
      queryKey: ['account', id, chain.chainId, connection?.choice, connection?.account],
      queryFn: connection ? () => connection.wallet.account(chain).catch(blameWallet) : skipToken,
      initialData: chain.chainId === network.chains[0].chainId ? connection?.account : undefined,
      staleTime: 'static',
      retryOnMount: false,
      refetchOnWindowFocus: false,
      structuralSharing: false,
    });
}

/**
 * The connected account on any chain, which is the one in use unless another is given. An address
 * that signs or receives is never made from another chain's.
 */
export function useChainAccount(other?: Chain) {
  const { chain } = useNetwork();
  return useQuery(useAccountQuery()(other ?? chain));
}
