'use client';

import { lazy, Suspense } from 'react';
import { Skeleton } from '@/components/ui/Skeleton';
import { useWallet } from '@/context/wallet/provider';
import { Welcome } from './Welcome';

const OwnOverview = lazy(() => import('./OwnOverview'));

export function Home() {
  const { connection, connecting } = useWallet();
  if (!connection) return connecting ? <Skeleton /> : <Welcome />;
  const { address } = connection.account;
  return (
    <Suspense fallback={<Skeleton />}>
      <OwnOverview key={address} address={address} />
    </Suspense>
  );
}
