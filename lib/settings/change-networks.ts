import type { Network } from '@/config/network';
import { parseNetwork } from '@/config/read-network';
import { readValue, writeValue, type KeyValueStore } from '@/lib/storage/stored';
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
  writeValue(store, SELECTION, selectionFormat, key);
}

/** Saves a network as it is given, with no earlier changes on top, and switches to it. */
export function saveNetwork(store: KeyValueStore, key: string, network: Network) {
  writeValue(store, OVERRIDES_PREFIX + key, overridesFormat, undefined);
  writeValue(store, SAVED_PREFIX + key, savedFormat, network);
  selectNetwork(store, key);
}

/** Its activity stays, and is shown again if the network is added again. */
export function removeNetwork(store: KeyValueStore, key: string) {
  if (readValue(store, SELECTION, selectionFormat) === key) selectNetwork(store, undefined);
  writeValue(store, SAVED_PREFIX + key, savedFormat, undefined);
  writeValue(store, OVERRIDES_PREFIX + key, overridesFormat, undefined);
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
  const overrides = readValue(store, OVERRIDES_PREFIX + id, overridesFormat);
  const earlier = overrides?.[chainId];
  const merged = {
    ...earlier,
    ...changes,
    contracts: { ...earlier?.contracts, ...changes.contracts },
  };
  writeValue(store, OVERRIDES_PREFIX + id, overridesFormat, { ...overrides, [chainId]: merged });
}
