import { useQuery } from '@tanstack/react-query';
import { readNetworkFile } from '@/config/read-network';

export const SERVED_NETWORK_KEY = ['served network'];

async function fetchNetwork() {
  const response = await fetch('/network.json');
  if (!response.ok) throw new Error(`/network.json answered HTTP ${response.status}.`);
  return readNetworkFile(new Uint8Array(await response.arrayBuffer()));
}

/** The network that this site was started with. A local one changes when any tab resets it. */
export function useServedNetwork() {
  return useQuery({
    queryKey: SERVED_NETWORK_KEY,
    queryFn: fetchNetwork,
    refetchInterval: ({ state }) => (!state.data || state.data.devUrl ? 3_000 : false),
  });
}
