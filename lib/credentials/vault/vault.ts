import * as v from 'valibot';
import { inTurn } from '@/lib/storage/in-turn';
import { readValue, versioned, type KeyValueStore } from '@/lib/storage/stored';
import { fromUtf8, toBase64, toHex, toUtf8 } from '@/lib/text/bytes';
import { CredentialError } from '../error';
import { itemSchema, type Item } from '../stored';
import type { DeviceKeys } from './device-key';
import { passphraseKey, randomBytes, seal, toKey, unseal } from './seal';

export const VAULT_PREFIX = 'orrery/vault/';
const LOCK = `${VAULT_PREFIX}lock`;
const ITEMS = `${VAULT_PREFIX}item/`;
const ITERATIONS = 600_000;

/** The secret that seals every item, itself sealed by the device's key or by a passphrase. */
const lockFormat = versioned(
  1,
  v.object({
    sealed: v.string(),
    passphrase: v.optional(v.object({ salt: v.string(), iterations: v.number() })),
  }),
);
const sealedFormat = versioned(1, v.string());
const entryFormat = versioned(1, v.object({ addedAt: v.number(), item: itemSchema }));

export type Entry = Item & { id: string };

export type VaultState =
  | { status: 'open'; entries: Entry[]; unreadable: number; hasPassphrase: boolean }
  | { status: 'locked' }
  /** Its key is gone or damaged, or a newer release wrote it. */
  | { status: 'lost' };

/** Credentials and issuers' keys, encrypted at rest. Each is stored alone, so tabs lose none. */
export class Vault {
  /** The secret, for as long as the lock that it came from is the stored one. */
  #opened: { lock: string; secret: Uint8Array } | undefined;

  constructor(
    private readonly store: KeyValueStore,
    private readonly device: DeviceKeys,
  ) {}

  async read(): Promise<VaultState> {
    const ids = this.store.keys().filter((key) => key.startsWith(ITEMS));
    if (this.store.get(LOCK) === null && ids.length === 0) {
      return { status: 'open', entries: [], unreadable: 0, hasPassphrase: false };
    }
    const hasPassphrase = readValue(this.store, LOCK, lockFormat)?.passphrase !== undefined;
    const secret = await this.#secret();
    if (!secret) return { status: hasPassphrase ? 'locked' : 'lost' };

    const key = await toKey(secret);
    const found = await Promise.all(ids.map((id) => this.#entry(id, key)));
    const newestFirst = found.flat().sort((a, b) => b.addedAt - a.addedAt);
    const entries = newestFirst.map(({ id, item }) => ({ ...item, id }));
    return { status: 'open', entries, unreadable: ids.length - entries.length, hasPassphrase };
  }

  async add(item: Item): Promise<void> {
    const plain = toUtf8(entryFormat.encode({ addedAt: Date.now(), item }));
    await inTurn(LOCK, async () => {
      const sealed = await seal(await toKey(await this.#secretToWrite()), plain);
      this.store.set(ITEMS + toHex(randomBytes(12)), sealedFormat.encode(sealed));
    });
  }

  remove({ id }: Entry): void {
    this.store.remove(id);
  }

  async unlock(passphrase: string): Promise<void> {
    const text = this.store.get(LOCK);
    const lock = lockFormat.decode(text);
    if (text === null || !lock?.passphrase) return;
    const { salt, iterations } = lock.passphrase;
    const secret = await unseal(await passphraseKey(passphrase, salt, iterations), lock.sealed);
    if (!secret) throw new CredentialError('That is not the passphrase.');
    this.#opened = { lock: text, secret };
  }

  lock(): void {
    this.#opened = undefined;
  }

  /** With none, the device's key takes over again. */
  async setPassphrase(passphrase: string | undefined): Promise<void> {
    await inTurn(LOCK, async () => this.#writeLock(await this.#secretToWrite(), passphrase));
  }

  async erase(): Promise<void> {
    for (const key of this.store.keys()) if (key.startsWith(VAULT_PREFIX)) this.store.remove(key);
    this.lock();
    await this.device.set(undefined);
  }

  async #entry(id: string, key: CryptoKey) {
    const text = this.store.get(id);
    const sealed = readValue(this.store, id, sealedFormat);
    if (text === null || sealed === undefined) return [];
    const plain = await unseal(key, sealed);
    const { value, flaw = 'damaged' } = entryFormat.inspect(plain ? fromUtf8(plain) : null);
    if (!value) this.store.report?.(id, { flaw, text });
    return value ? [{ id, ...value }] : [];
  }

  async #secret(): Promise<Uint8Array | undefined> {
    const text = this.store.get(LOCK);
    if (text === this.#opened?.lock) return this.#opened.secret;
    const lock = lockFormat.decode(text);
    if (!lock || lock.passphrase) return undefined;
    const key = await this.device.get();
    return key && unseal(key, lock.sealed);
  }

  async #secretToWrite(): Promise<Uint8Array> {
    const isNew = !this.store.keys().some((key) => key.startsWith(VAULT_PREFIX));
    if (isNew) await this.#writeLock(randomBytes(32), undefined);
    const secret = await this.#secret();
    if (!secret) throw new CredentialError('Your credentials are locked. Open them first.');
    return secret;
  }

  async #writeLock(secret: Uint8Array, phrase: string | undefined): Promise<void> {
    const passphrase = { salt: toBase64(randomBytes(16)), iterations: ITERATIONS };
    const key = await (phrase === undefined
      ? toKey(randomBytes(32))
      : passphraseKey(phrase, passphrase.salt, ITERATIONS));
    if (phrase === undefined) await this.device.set(key);
    const sealed = await seal(key, secret);
    const lock = lockFormat.encode(phrase === undefined ? { sealed } : { sealed, passphrase });
    const earlier = this.#opened;
    // Storing it makes its listeners read, so it must be open by then.
    this.#opened = { lock, secret };
    try {
      this.store.set(LOCK, lock);
    } catch (error) {
      this.#opened = earlier;
      throw error;
    }
    // Only once the new lock is stored: until then the device's key is the one way in.
    if (phrase !== undefined) await this.device.set(undefined);
  }
}
