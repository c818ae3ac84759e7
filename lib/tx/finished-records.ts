import { browserStore, unsaved } from '@/lib/storage/browser-store';
import { ACTIVITY_PREFIX } from './activity';
import { isSettled, packetsInFlight, recordFormat } from './record';

/** The transactions, of every network, that take up room and that nothing is following any more. */
export function finishedRecords(): { key: string; text: string }[] {
  return browserStore.keys().flatMap((key) => {
    const isStored = key.startsWith(ACTIVITY_PREFIX) && !unsaved.has(key);
    const text = isStored ? browserStore.get(key) : null;
    const record = recordFormat.decode(text);
    const isFinished = record && isSettled(record) && packetsInFlight(record).length === 0;
    return text && isFinished ? [{ key, text }] : [];
  });
}
