import { browserStore } from '@/lib/storage/browser-store';
import { forgetFindings, refusalOf } from '@/lib/storage/troubles';
import { CredentialError } from '../error';

/** Where the key of a vault with no passphrase is kept. */
export interface DeviceKeys {
  get: () => Promise<CryptoKey | undefined>;
  set: (key: CryptoKey | undefined) => Promise<void>;
}

const STORE = 'keys';
const NAME = 'device';
/** Its trouble is told under this name, beside that of the vault's other parts. */
const REPORTED_AS = 'orrery/vault/device-key';

const CAUSES = {
  full: 'This browser’s storage is full, so it cannot keep a key.',
  blocked: 'This browser’s storage is blocked, so it cannot keep a key.',
  newer: 'The key to your credentials was stored by a newer Orrery. It has been left as it is.',
  damaged: 'The place where this browser keeps the key to your credentials is damaged.',
};

function flawOf(error: unknown) {
  const name = error instanceof DOMException ? error.name : undefined;
  if (name === 'VersionError') return 'newer';
  return name === 'NotFoundError' ? 'damaged' : refusalOf(error);
}

function refuse(error: unknown): never {
  const flaw = flawOf(error);
  browserStore.report(REPORTED_AS, { flaw });
  throw new CredentialError(CAUSES[flaw]);
}

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('orrery-vault', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error());
  });
}

async function inStore(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest) {
  const database = await openDatabase();
  return new Promise<unknown>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode, { durability: 'strict' });
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error ?? new Error());
  }).finally(() => database.close());
}

/** IndexedDB is the only store that holds a key which scripts cannot export. */
export const browserDeviceKeys: DeviceKeys = {
  async get() {
    const key = await inStore('readonly', (store) => store.get(NAME)).catch(refuse);
    return key instanceof CryptoKey ? key : undefined;
  },
  async set(key) {
    await inStore('readwrite', (store) => (key ? store.put(key, NAME) : store.delete(NAME))).catch(
      refuse,
    );
    forgetFindings([REPORTED_AS]);
  },
};
