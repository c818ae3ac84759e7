import { skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Rpc } from '@/lib/chain/rpc';
import { useNetwork } from './network';

const REFRESH_MS = 6_000;
const RECOVER_MS = 2_000;

/**
 * Reads from the home chain, stays fresh, recovers by itself and is read again after each
 * transaction. `key` holds every address and id that `read` uses. With no `read` it waits.
 */
export function useChainQuery<Data>(
  key: readonly (string | undefined)[],
  read: ((rpc: Rpc) => Promise<Data>) | undefined,
  refreshMs: number | false = REFRESH_MS,
): UseQueryResult<Data> {
  const { id, rpc } = useNetwork();
  return useQuery({
    queryKey: [id, rpc.chain.chainId, rpc.chain.rpc, ...key],
    queryFn: read ? () => read(rpc) : skipToken,
    refetchInterval: ({ state }) => (state.error && refreshMs ? RECOVER_MS : refreshMs),
  });
}

export function useChainStatus() {
  return useChainQuery(['status'], (rpc) => rpc.status());
}
