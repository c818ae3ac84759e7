import { useMutation, useQueryClient } from '@tanstack/react-query';
import * as z from 'zod/mini';
import { useNetwork } from '@/context/network';
import { SERVED_NETWORK_KEY } from '@/context/served-network';

const refusalSchema = z.object({ error: z.string() });

/** Calls one of the local network's `/dev` routes, then reads the page's data again. */
export function useDevTool(route: 'faucet' | 'advance' | 'reset') {
  const { id, network } = useNetwork();
  const queryClient = useQueryClient();

  return useMutation({
    async mutationFn(body: object) {
      if (!network.devUrl) throw new Error('This network has no local tools.');
      const request = { method: 'POST', body: JSON.stringify(body) };
      const response = await fetch(`${network.devUrl}/dev/${route}`, request).catch(() => {
        throw new Error('The local network is not answering.');
      });
      if (!response.ok) {
        const refusal = refusalSchema.safeParse(await response.json().catch(() => undefined));
        throw new Error(
          refusal.data?.error ?? `The local network answered HTTP ${response.status}.`,
        );
      }
    },
    onSuccess: () =>
      queryClient.invalidateQueries({ queryKey: route === 'reset' ? SERVED_NETWORK_KEY : [id] }),
  });
}
