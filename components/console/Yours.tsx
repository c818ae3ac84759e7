import { lazy, Suspense } from 'react';
import { useChainAccount } from '@/context/wallet/chain-account';

const CreatedContracts = lazy(() => import('./CreatedContracts'));

/** The connected account's contracts, newest first. */
export function Yours() {
  const account = useChainAccount().data;
  return <Suspense>{account && <CreatedContracts creator={account.address} />}</Suspense>;
}
