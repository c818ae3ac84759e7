// These run in the page. The vault's key cannot be exported, so its bytes are noted as it is made.

export function noteDeviceKey() {
  const bytesOf = new WeakMap();
  const { importKey } = SubtleCrypto.prototype;
  SubtleCrypto.prototype.importKey = async function (...args) {
    const key = await importKey.apply(this, args);
    bytesOf.set(key, args[1]);
    return key;
  };
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (key, name) {
    const { name: database, version } = this.transaction.db;
    window.deviceKey = { database, version, store: this.name, name, bytes: [...bytesOf.get(key)] };
    return put.call(this, key, name);
  };
}

export async function restoreDeviceKey({ database, version, store, name, bytes }) {
  const uses: KeyUsage[] = ['encrypt', 'decrypt'];
  const key = await crypto.subtle.importKey('raw', new Uint8Array(bytes), 'AES-GCM', false, uses);
  const request = indexedDB.open(database, version);
  request.onupgradeneeded = () => request.result.createObjectStore(store).put(key, name);
  await new Promise((resolve) => (request.onsuccess = resolve));
  request.result.close();
}
