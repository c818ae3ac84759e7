import { useContractAddress } from '@/components/chain/RequireContract';
import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import type { Asset } from '@/lib/amount/amount';
import { allBalances } from '@/lib/chain/balances';
import { readTerms } from '@/lib/jobs/terms';

export const useJobs = () => useContractAddress('jobs');

export function useTerms() {
  const jobs = useJobs();
  return useChainQuery([jobs, 'terms'], (rpc) => readTerms(rpc, jobs));
}

export function useBalances(address: string | undefined) {
  return useChainQuery(
    ['balances', address],
    address ? (rpc) => allBalances(rpc, address) : undefined,
  );
}

/** The network's assets, and any others that the wallet holds. */
export function useAssets(): Asset[] {
  const { assets } = useNetwork().chain;
  const held = useBalances(useAccount()?.address).data?.map(({ asset }) => asset) ?? [];
  return [...assets, ...held.filter(({ denom }) => !assets.some((asset) => asset.denom === denom))];
}
