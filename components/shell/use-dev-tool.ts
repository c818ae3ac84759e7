import { useMutation, useQueryClient } from '@tanstack/react-query';
import * as v from 'valibot';
import { useNetwork } from '@/context/network';
import { SERVED_NETWORK_KEY } from '@/context/served-network';

const refusalSchema = v.object({ error: v.string() });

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
        const refusal: unknown = await response.json().catch(() => undefined);
        if (v.is(refusalSchema, refusal)) throw new Error(refusal.error);
        throw new Error(`The local network answered HTTP ${response.status}.`);
      }
    },
    onSuccess: () =>
      queryClient.invalidateQueries({ queryKey: route === 'reset' ? SERVED_NETWORK_KEY : [id] }),
  });
}
