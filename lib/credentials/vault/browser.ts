import { browserStore, persist, storeChanged } from '@/lib/storage/browser-store';
import type { KeyValueStore } from '@/lib/storage/stored';
import { discard, refusalOf } from '@/lib/storage/troubles';
import { CredentialError } from '../error';
import { browserDeviceKeys } from './device-key';
import { Vault } from './vault';

const store: KeyValueStore = {
  ...browserStore,
  /** Other values may last only as long as the tab. A key or a credential is stored, or refused. */
  set(key, text) {
    try {
      persist(key, text);
    } catch (error) {
      const cause = `This browser’s storage is ${refusalOf(error)}, so nothing was changed.`;
      const isFull = refusalOf(error) === 'full';
      throw new CredentialError(isFull ? `${cause} You can make room in Settings.` : cause);
    }
    storeChanged();
  },
  /** Erasing leaves no copy behind. */
  remove: (key) => discard([key]),
  report: (key, finding) =>
    browserStore.report(key, { ...finding, replace: () => browserStore.remove(key) }),
};

export const browserVault = new Vault(store, browserDeviceKeys);
