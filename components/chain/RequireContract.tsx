'use client';

import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/EmptyState';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';

/** Below this, `useContract(name)` is safe to call. */
export function RequireContract({ name, children }: { name: string; children: ReactNode }) {
  const { chain } = useNetwork();
  if (chain.contracts[name]) return children;
  return (
    <EmptyState title={`${chainName(chain)} has no ${name} contract`}>
      Add its address to the network file, under “contracts”.
    </EmptyState>
  );
}

export function useContract(name: string): string {
  const address = useNetwork().chain.contracts[name];
  if (!address) throw new Error(`useContract('${name}') needs a <RequireContract> above it.`);
  return address;
}
