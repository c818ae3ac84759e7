'use client';

import { lazy, Suspense } from 'react';
import { QueryView } from '@/components/chain/QueryView';
import { EmptyState } from '@/components/ui/EmptyState';
import { Skeleton } from '@/components/ui/Skeleton';
import { Stack } from '@/components/ui/Stack';
import { useChainQuery } from '@/context/chain-query';
import { useAccount } from '@/context/wallet/provider';
import { listActivities, readOwnership } from '@/lib/reputation/activities';
import { useManager } from '../hooks';
import { OwnerCard } from './OwnerCard';
import { RegisteredActivity } from './RegisteredActivity';

const AddActivity = lazy(() => import('./AddActivity'));

export function ManageView() {
  const manager = useManager();
  const viewer = useAccount()?.address;
  const query = useChainQuery([manager, 'administration'], (rpc) =>
    Promise.all([readOwnership(rpc, manager), listActivities(rpc, manager)]),
  );
  return (
    <QueryView query={query} rows={6}>
      {([ownership, activities]) => {
        const owner = viewer === ownership.owner ? viewer : undefined;
        return (
          <div className="grid items-start gap-4 lg:grid-cols-2">
            <Stack>
              {activities.length === 0 && (
                <EmptyState title="No activities">Until there is one, every score is 0.</EmptyState>
              )}
              {activities.map((activity) => (
                <RegisteredActivity key={activity.id} {...{ activity, owner }} />
              ))}
            </Stack>
            <Stack>
              <OwnerCard {...ownership} viewer={viewer} />
              <Suspense fallback={<Skeleton />}>{owner && <AddActivity owner={owner} />}</Suspense>
            </Stack>
          </div>
        );
      }}
    </QueryView>
  );
}
