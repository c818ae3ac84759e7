'use client';

import { lazy, Suspense } from 'react';
import { Skeleton } from '@/components/ui/Skeleton';
import { useWallet } from '@/context/wallet/provider';
import { Welcome } from './Welcome';

const AccountHoldings = lazy(() => import('./AccountHoldings'));

export function Holdings() {
  const { connection, connecting } = useWallet();
  if (!connection) return connecting ? <Skeleton /> : <Welcome />;
  const { address } = connection.account;
  return (
    <Suspense fallback={<Skeleton />}>
      <AccountHoldings key={address} address={address} />
    </Suspense>
  );
}
