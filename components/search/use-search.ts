import { queryOptions, useQuery, useQueryClient } from '@tanstack/react-query';
import { useDebounced } from '@/components/ui/use-debounced';
import { useChainKey } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { useAllSavedContracts } from '@/context/saved-lists';
import { cleanQuery, type Hit } from '@/lib/search/query';
import { search, type Found } from '@/lib/search/search';

const NOTHING: Found = { hits: [], failed: [] };

export function useSearch(input: string) {
  const { rpc, rpcs } = useNetwork();
  const client = useQueryClient();
  const text = cleanQuery(input);
  const { hits, mistake, more } = search(text, { rpc, rpcs, saved: useAllSavedContracts() });
  const options = queryOptions({
    queryKey: useChainKey(['search', text]),
    queryFn: () => more?.().catch(() => ({ hits: [], failed: ['the chain'] })) ?? NOTHING,
    gcTime: 0,
  });
  const { data } = useQuery({ ...options, enabled: useDebounced(text) === text });

  return {
    hits: [...hits, ...(data?.hits ?? [])],
    failed: data?.failed ?? [],
    mistake,
    isEmpty: text === '',
    isLooking: more !== undefined && data === undefined,
    /** Waits for the chain if it must, so that pasting and pressing Enter works. */
    first: async (): Promise<Hit | undefined> =>
      hits[0] ?? (data ?? (await client.query(options))).hits[0],
  };
}
