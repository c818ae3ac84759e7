'use client';

import type { ReactNode } from 'react';
import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { useLastError } from '@/components/chain/QueryView';
import { Skeleton } from '@/components/ui/Skeleton';
import { Providers, QueryProvider } from '@/context/providers';
import { useSelectedNetwork } from '@/context/selected-network';
import { useServedNetwork } from '@/context/served-network';
import { Frame } from './Frame';
import { Shell } from './Shell';

const NO_NETWORK = {
  cause: 'Orrery could not load its network.',
  nextStep: 'It may still be starting. This page keeps trying.',
};

function WithNetwork({ children }: { children: ReactNode }) {
  const served = useServedNetwork();
  const error = useLastError(served);
  const selected = useSelectedNetwork(served.data);
  if (selected) {
    return (
      <Providers selected={selected}>
        <Shell>{children}</Shell>
      </Providers>
    );
  }
  return (
    <Frame>
      {error ? <ProblemNotice problem={{ ...NO_NETWORK, raw: error.message }} /> : <Skeleton />}
    </Frame>
  );
}

/** The server renders only the empty frame, so wallet and chain state can never mis-hydrate. */
export function App({ children }: { children: ReactNode }) {
  return (
    <QueryProvider>
      <WithNetwork>{children}</WithNetwork>
    </QueryProvider>
  );
}
