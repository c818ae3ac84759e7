import { useMemo, useSyncExternalStore } from 'react';
import * as v from 'valibot';
import { browserStore, onStoreChange } from '@/lib/storage/browser-store';
import { readValue, versioned, writeValue, type Format } from '@/lib/storage/stored';

/** A stored value that follows changes in every tab, and a way to set it. */
export function useStored<Value>(key: string, format: Format<Value>) {
  const text = useSyncExternalStore(
    onStoreChange,
    () => browserStore.get(key),
    () => null,
  );
  const value = useMemo(
    () => (text === null ? undefined : readValue(browserStore, key, format)),
    [format, key, text],
  );
  const set = (next: Value | undefined) => writeValue(browserStore, key, format, next);

  return [value, set] as const;
}

/** Throws for a zone that this browser does not know, which makes the stored value count as damaged. */
const isZone = (timeZone: string) => Boolean(new Intl.DateTimeFormat('en', { timeZone }));

const timeZoneFormat = versioned(1, v.pipe(v.string(), v.check(isZone)));

/** With none chosen, times are in the browser's own zone. */
export const useTimeZone = () => useStored('orrery/time-zone', timeZoneFormat);
