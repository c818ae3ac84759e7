import { skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import type { Facts } from '@/lib/console/facts';
import {
  fetchSchema,
  type ContractSchema,
  type EntryPoint,
} from '@/lib/console/schema/read-schema';

const KEPT = { staleTime: Infinity, gcTime: Infinity, structuralSharing: false };

/** A code's schema: what was dropped in for its checksum since the page loaded, or else our own. */
export function useSchema(code: Facts['code'] | undefined, entry: EntryPoint) {
  const client = useQueryClient();
  const artifact = code?.artifact;
  const ours = useQuery({
    queryKey: ['schema', artifact],
    queryFn: artifact ? () => fetchSchema(artifact) : skipToken,
    ...KEPT,
  });
  const queryKey = ['dropped-schema', code?.checksum];
  const dropped = useQuery<ContractSchema>({ queryKey, queryFn: skipToken, ...KEPT }).data?.[entry];
  return {
    shape: dropped ?? ours.data?.[entry],
    isDropped: dropped !== undefined,
    /** Our own, while it is loading or has failed. */
    pending: artifact && !dropped && !ours.data ? ours : undefined,
    add: (schema: ContractSchema) =>
      client.setQueryData<ContractSchema>(queryKey, (earlier) => ({ ...earlier, ...schema })),
  };
}
