import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ActivityProvider } from './activity';
import { NetworkProvider } from './network';
import type { SelectedNetwork } from './selected-network';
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

/** Everything below starts afresh on another network, or when an edit changes whose it is. */
export function Providers(props: { selected: SelectedNetwork; children: ReactNode }) {
  const { selected, children } = props;
  const [{ chainId, bech32Prefix, coinType, local }] = selected.network.chains;
  return (
    <NetworkProvider
      key={[selected.id, chainId, bech32Prefix, coinType, local].join()}
      selected={selected}
    >
      <ActivityProvider>
        <WalletProvider>
          <TransactionProvider>{children}</TransactionProvider>
        </WalletProvider>
      </ActivityProvider>
    </NetworkProvider>
  );
}
