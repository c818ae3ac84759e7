import { lazy, Suspense, useState, useSyncExternalStore, type ReactNode } from 'react';
import { ExportNetworkButton } from '@/components/chain/ExportNetworkButton';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { networkName, type Network } from '@/config/network';
import { useNetwork } from '@/context/network';
import { useServedNetwork } from '@/context/served-network';
import { useStored } from '@/context/stored';
import { removeNetwork, savedNetworkKeys, selectNetwork } from '@/lib/settings/change-networks';
import {
  OVERRIDES_PREFIX,
  overridesFormat,
  SAVED_PREFIX,
  savedFormat,
} from '@/lib/settings/stored-networks';
import { browserStore, onStoreChange } from '@/lib/storage/browser-store';

const EditDialog = lazy(() => import('./EditDialog'));

interface RowProps {
  network: Network | undefined;
  origin: string;
  /** Absent for the network in use. */
  onUse: (() => void) | undefined;
  children?: ReactNode;
}

function Row({ network, origin, onUse, children }: RowProps) {
  return (
    <li className="flex flex-wrap items-center gap-2 py-3 first:pt-0">
      <div className="min-w-32 flex-1 foreign">
        <p className="font-medium">
          {network ? networkName(network) : 'A network that cannot be read'}
        </p>
        <p className="text-xs text-muted">
          {network && `${network.chains[0].chainId} · `}
          {origin}
        </p>
      </div>
      {children}
      {network && onUse && (
        <Button size="small" onClick={onUse}>
          Use
        </Button>
      )}
      {!onUse && <Badge tone="accent">In use</Badge>}
    </li>
  );
}

function SavedRow({ id }: { id: string }) {
  const [network] = useStored(SAVED_PREFIX + id, savedFormat);
  const [asked, setAsked] = useState(false);
  const inUse = useNetwork().id === id;
  return (
    <Row
      network={network}
      origin={id.startsWith('preset:') ? 'a public chain' : 'from a file'}
      onUse={inUse ? undefined : () => selectNetwork(browserStore, id)}
    >
      <Button
        size="small"
        tone={asked ? 'danger' : 'quiet'}
        onClick={() => (asked ? removeNetwork(browserStore, id) : setAsked(true))}
        onBlur={() => setAsked(false)}
      >
        {asked ? 'Remove it and its addresses' : 'Remove'}
      </Button>
    </Row>
  );
}

export function NetworkList() {
  const { id, isServed, isFallback } = useNetwork();
  const served = useServedNetwork().data;
  const [overrides, setOverrides] = useStored(OVERRIDES_PREFIX + id, overridesFormat);
  const [editing, setEditing] = useState(false);
  // As text, because a snapshot must be the same value for as long as nothing has changed.
  const keys = useSyncExternalStore(onStoreChange, () =>
    savedNetworkKeys(browserStore).map(encodeURIComponent).join(),
  );

  return (
    <>
      <ul aria-label="Networks" className="divide-y">
        {served && (
          <Row
            network={served}
            origin="this site’s own"
            onUse={
              isServed && !isFallback ? undefined : () => selectNetwork(browserStore, undefined)
            }
          />
        )}
        {keys.split(',').map((key) => key && <SavedRow key={key} id={decodeURIComponent(key)} />)}
      </ul>
      <div className="flex flex-wrap gap-2 border-t pt-4">
        <Button onClick={() => setEditing(true)}>Edit the file</Button>
        <ExportNetworkButton />
        {overrides && (
          <Button tone="quiet" onClick={() => setOverrides(undefined)}>
            Drop my endpoints and addresses
          </Button>
        )}
      </div>
      <Suspense>{editing && <EditDialog onClose={() => setEditing(false)} />}</Suspense>
    </>
  );
}
