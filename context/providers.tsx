import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { networkId, type Network } from '@/config/network';
import { ActivityProvider } from './activity';
import { NetworkProvider } from './network';
import { TransactionProvider } from './transaction';
import { WalletProvider } from './wallet/provider';

function createQueryClient() {
  // A chain on this computer answers though the browser is offline. A failed read is shown at
  // once and tried again on a timer, and a failed write is never tried again.
  const defaults = { networkMode: 'always', retry: false } as const;
  return new QueryClient({ defaultOptions: { queries: defaults, mutations: defaults } });
}

export function QueryProvider({ children }: { children: ReactNode }) {
  const [client] = useState(createQueryClient);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

/** Everything below starts afresh when the network changes. */
export function Providers({ network, children }: { network: Network; children: ReactNode }) {
  return (
    <NetworkProvider key={networkId(network)} network={network}>
      <ActivityProvider>
        <WalletProvider>
          <TransactionProvider>{children}</TransactionProvider>
        </WalletProvider>
      </ActivityProvider>
    </NetworkProvider>
  );
}
