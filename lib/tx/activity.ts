import { readValue, writeValue, type KeyValueStore } from '@/lib/storage/stored';
import { isSettled, recordFormat, type PacketOutcome, type TxRecord } from './record';

export const ACTIVITY_PREFIX = 'orrery/activity/';

export interface ActivitySnapshot {
  /** Newest first. */
  records: readonly TxRecord[];
  /** How many stored records are damaged or from a newer release. They are left as they are. */
  unreadable: number;
}

/** One network's transactions. Each has a key of its own, so that tabs never overwrite another's. */
export class Activity {
  private readonly prefix: string;
  private readonly entries = new Map<string, TxRecord | undefined>();
  private readonly listeners = new Set<() => void>();
  private current: ActivitySnapshot | undefined;

  constructor(
    private readonly store: KeyValueStore,
    networkId: string,
  ) {
    this.prefix = `${ACTIVITY_PREFIX}${encodeURIComponent(networkId)}/`;
    this.refresh();
  }

  readonly snapshot = (): ActivitySnapshot => {
    if (!this.current) {
      const records = [...this.entries.values()].filter((record) => record !== undefined);
      this.current = {
        records: records.sort((a, b) => b.signedAt - a.signedAt),
        unreadable: this.entries.size - records.length,
      };
    }
    return this.current;
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes in what another tab has written: one key, or all of them. */
  refresh(changedKey?: string) {
    if (changedKey !== undefined && !changedKey.startsWith(this.prefix)) return;
    const keys = changedKey ? [changedKey] : [...this.entries.keys(), ...this.store.keys()];
    for (const key of new Set(keys.filter((candidate) => candidate.startsWith(this.prefix)))) {
      if (this.store.get(key) === null) this.entries.delete(key);
      else this.entries.set(key, readValue(this.store, key, recordFormat));
    }
    this.current = undefined;
    for (const listener of this.listeners) listener();
  }

  find(hash: string): TxRecord | undefined {
    return recordFormat.decode(this.store.get(this.prefix + hash));
  }

  unsettled(chainId: string, sender: string): TxRecord[] {
    return this.snapshot().records.filter(
      (record) => record.chainId === chainId && record.sender === sender && !isSettled(record),
    );
  }

  add(record: TxRecord) {
    const key = this.prefix + record.hash;
    writeValue(this.store, key, recordFormat, record);
    this.refresh(key);
  }

  endPacket(hash: string, position: number, outcome: PacketOutcome) {
    const stored = this.find(hash);
    if (stored?.state.status !== 'confirmed') return;
    const packets = stored.state.packets?.map((packet, index) =>
      index === position ? { ...packet, outcome } : packet,
    );
    this.add({ ...stored, state: { ...stored.state, packets } });
  }

  /** A settled record is final, whatever a slower tab or reply says afterwards. */
  update(hash: string, change: Partial<Pick<TxRecord, 'state' | 'absentUntil'>>) {
    const stored = this.find(hash);
    if (stored && !isSettled(stored)) this.add({ ...stored, ...change });
    else this.refresh(this.prefix + hash);
  }
}
