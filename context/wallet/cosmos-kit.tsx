import { State, type MainWalletBase, type WalletClient } from '@cosmos-kit/core';
import { ChainProvider, useWalletClient } from '@cosmos-kit/react';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { Network } from '@/config/network';
import type { ExtensionId } from '@/config/wallets';
import { browserStore } from '@/lib/storage/browser-store';
import { toAssetList, toRegistryChain } from './registry-format';
import { ensureScratchStorage } from './scratch-storage';

const ADAPTERS: Record<ExtensionId, () => Promise<{ wallets: MainWalletBase[] }>> = {
  keplr: () => import('@cosmos-kit/keplr-extension'),
  leap: () => import('@cosmos-kit/leap-extension'),
  cosmostation: () => import('@cosmos-kit/cosmostation-extension'),
};

const NoModal = () => <></>;

interface ProbeProps {
  walletName: string;
  onReady: (client: WalletClient | undefined) => void;
}

function ClientProbe({ walletName, onReady }: ProbeProps) {
  const { client, status } = useWalletClient(walletName);
  useEffect(() => {
    if (status === State.Done || status === State.Error) onReady(client);
  }, [client, onReady, status]);
  return null;
}

/**
 * cosmos-kit's client for an extension, or nothing when the extension is not installed.
 *
 * ChainProvider shows no children until it has mounted, so it runs in a root of its own instead
 * of around the page. It is never asked to connect: that would start its own session, with a
 * 30-minute limit and endpoints that the network file does not name.
 */
export async function loadClient(id: ExtensionId, network: Network) {
  ensureScratchStorage();
  const [adapter] = (await ADAPTERS[id]()).wallets;
  if (!adapter) return undefined;
  adapter.initingClient();
  // Another app on this origin may have left a session, which ChainProvider would act on.
  browserStore.remove('cosmos-kit@2:core//current-wallet');

  const root = createRoot(document.createElement('div'));
  const client = await new Promise<WalletClient | undefined>((resolve) => {
    root.render(
      <ChainProvider
        chains={network.chains.map(toRegistryChain)}
        assetLists={network.chains.map(toAssetList)}
        wallets={[adapter]}
        walletModal={NoModal}
        endpointOptions={{ isLazy: true }}
        allowedIframeParentOrigins={[]}
        subscribeConnectEvents={false}
        throwErrors={false}
        logLevel="NONE"
      >
        <ClientProbe walletName={adapter.walletName} onReady={resolve} />
      </ChainProvider>,
    );
  });
  root.unmount();
  return client;
}
