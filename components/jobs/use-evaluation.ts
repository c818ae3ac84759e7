import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useDebounced } from '@/components/ui/use-debounced';
import { refreshInterval, useChainKey } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import type { Program } from '@/lib/jobs/engine/program';
import { evaluateNow, given, type Inputs } from '@/lib/jobs/live';
import { useJobs } from './hooks';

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
