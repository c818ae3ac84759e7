import type { KeyValueStore } from '@/lib/storage/stored';
import { ACTIVITY_PREFIX } from './activity';
import { isSettled, packetsInFlight, recordFormat } from './record';

/** The stored transactions, of every network, that nothing is following any more. */
export function finishedRecords(store: KeyValueStore): { key: string; text: string }[] {
  return store.keys().flatMap((key) => {
    const text = key.startsWith(ACTIVITY_PREFIX) ? store.get(key) : null;
    const record = recordFormat.decode(text);
    const isFinished = record && isSettled(record) && packetsInFlight(record).length === 0;
    return text && isFinished ? [{ key, text }] : [];
  });
}
