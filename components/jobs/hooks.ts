import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useContractAddress } from '@/components/chain/RequireContract';
import { useDebounced } from '@/components/ui/use-debounced';
import { refreshInterval, useChainKey, useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useAccount } from '@/context/wallet/provider';
import type { Asset } from '@/lib/amount/amount';
import { allBalances } from '@/lib/chain/balances';
import type { Program } from '@/lib/jobs/engine/program';
import { evaluateNow, given, type Inputs } from '@/lib/jobs/live';
import { readTerms } from '@/lib/jobs/queries';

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

/** How a program stands now. While it is being typed, the last answer stays until the next is in. */
export function useEvaluation(program: Program | undefined, inputs: Inputs = new Map()) {
  const [jobs, { rpc }] = [useJobs(), useNetwork()];
  const text = JSON.stringify([program, [...inputs]]);
  const isSettled = useDebounced(text) === text;
  return useQuery({
    queryKey: useChainKey([jobs, 'evaluation', text]),
    queryFn: async () =>
      program ? { program, ...(await evaluateNow(rpc, jobs, program, given(inputs))) } : null,
    enabled: isSettled,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
    refetchInterval: ({ state }) => refreshInterval(state.error),
  });
}
