import { queryOptions, useQueries } from '@tanstack/react-query';
import { useActivity } from '@/context/activity';
import { useNetwork } from '@/context/network';
import { useAllSavedContracts } from '@/context/saved-lists';
import type { Rpc } from '@/lib/chain/rpc';
import { NOTHING_SAVED, runSurvey, surveysOf, type Place, type Reading } from '@/lib/overview/run';
import type { Surveyed } from '@/lib/registry/surveys';

/** Slower than a page of one feature, as this asks all of them. */
const REFRESH_MS = 20_000;
const RECOVER_MS = 5_000;

export interface Whereabouts {
  rpc: Rpc;
  /** Absent where it cannot be worked out. */
  address: string | undefined;
}

/** One feature on one chain. With neither findings nor a problem, it is still being read. */
export interface Part extends Reading {
  surveyed: Surveyed;
  place: Place;
  retry: () => void;
}

export const isLoading = ({ findings, problem }: Part): boolean => !findings && !problem;

export function useParts(
  everywhere: readonly Whereabouts[],
  { isOwn = false, firstOnly = false },
): Part[] {
  const { id, rpc: home } = useNetwork();
  const { records } = useActivity();
  const saved = useAllSavedContracts();

  const asked = everywhere.flatMap(({ rpc, address }) => {
    if (address === undefined) return [];
    const isHome = rpc === home;
    const place: Place = {
      rpc,
      address,
      isOwn,
      isHome,
      saved: isHome ? saved : NOTHING_SAVED,
      records: records.filter(
        ({ chainId, sender }) => chainId === rpc.chain.chainId && sender === address,
      ),
    };
    return surveysOf(place)
      .filter(({ isFirst }) => isFirst ?? !firstOnly)
      .map((surveyed) => ({ surveyed, place }));
  });

  const results = useQueries({
    queries: asked.map(({ surveyed, place }) =>
      queryOptions<Reading>({
        queryKey: [id, place.rpc.chain, 'overview', surveyed.href, place.address, isOwn],
        // What was last found stays, beside the problem: a loan is no safer for an outage.
        queryFn: async ({ client, queryKey }) => ({
          findings: client.getQueryData<Reading>(queryKey)?.findings,
          ...(await runSurvey(surveyed, place)),
        }),
        refetchInterval: ({ state }) => (state.data?.problem ? RECOVER_MS : REFRESH_MS),
      }),
    ),
  });
  return asked.map((part, position) => ({
    ...part,
    ...results[position]?.data,
    retry: () => void results[position]?.refetch(),
  }));
}
