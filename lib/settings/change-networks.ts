import type { Network } from '@/config/network';
import { parseNetwork } from '@/config/read-network';
import type { KeyValueStore } from '@/lib/storage/stored';
import {
  OVERRIDES_PREFIX,
  overridesFormat,
  SAVED_PREFIX,
  savedFormat,
  SELECTION,
  selectionFormat,
  withOverrides,
  type Overrides,
} from './stored-networks';

/** With no key, the site's own network. */
export function selectNetwork(store: KeyValueStore, key: string | undefined) {
  if (key) store.set(SELECTION, selectionFormat.encode(key));
  else store.remove(SELECTION);
}

/** Saves a network as it is given, with no earlier changes on top, and switches to it. */
export function saveNetwork(store: KeyValueStore, key: string, network: Network) {
  store.remove(OVERRIDES_PREFIX + key);
  store.set(SAVED_PREFIX + key, savedFormat.encode(network));
  selectNetwork(store, key);
}

/** Its activity stays, and is shown again if the network is added again. */
export function removeNetwork(store: KeyValueStore, key: string) {
  if (selectionFormat.decode(store.get(SELECTION)) === key) selectNetwork(store, undefined);
  store.remove(SAVED_PREFIX + key);
  store.remove(OVERRIDES_PREFIX + key);
}

export function savedNetworkKeys(store: KeyValueStore): string[] {
  const keys = store.keys().filter((key) => key.startsWith(SAVED_PREFIX));
  return keys.map((key) => key.slice(SAVED_PREFIX.length)).sort();
}

/** Throws, and changes nothing, when the network would no longer be a valid one. */
export function overrideChain(
  store: KeyValueStore,
  { id, network }: { id: string; network: Network },
  chainId: string,
  changes: Overrides[string],
) {
  parseNetwork(withOverrides(network, { [chainId]: changes }));
  const overrides = overridesFormat.decode(store.get(OVERRIDES_PREFIX + id));
  const earlier = overrides?.[chainId];
  const merged = {
    ...earlier,
    ...changes,
    contracts: { ...earlier?.contracts, ...changes.contracts },
  };
  store.set(OVERRIDES_PREFIX + id, overridesFormat.encode({ ...overrides, [chainId]: merged }));
}
