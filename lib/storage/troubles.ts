import * as v from 'valibot';
import { browserStore, findings, SET_ASIDE_PREFIX, storeChanged, unsaved } from './browser-store';
import { versioned, type Flaw } from './stored';

export interface Trouble {
  key: string;
  flaw: Flaw;
  /** As it is stored, or as it would have been. */
  text?: string;
  /** Only while a value that cannot be read is still in its place. */
  setAside?: () => void;
}

/** Why the browser refused to store something. */
export function refusalOf(error: unknown): 'full' | 'blocked' {
  return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

/** All that this tab could not store or read. */
export function troubles(): Trouble[] {
  return [
    ...[...unsaved].map(([key, { text, error }]) => {
      return { key, flaw: refusalOf(error), text: text ?? undefined };
    }),
    ...[...findings].map(([key, { flaw, text, replace }]) => {
      return { key, flaw, text, setAside: browserStore.get(key) === text ? replace : undefined };
    }),
  ];
}

/** Stops telling of values that are safely set aside. */
export function forgetFindings(keys: readonly string[]) {
  for (const key of keys) if (!unsaved.has(key)) findings.delete(key);
  storeChanged();
}

/** Deletes for good, with no copy set aside. For what the person has asked to delete. */
export function discard(keys: readonly string[]) {
  for (const key of keys) {
    findings.delete(key);
    unsaved.set(key, { text: null, error: undefined });
  }
  // The first pass removes them, and the second stores what was waiting for their room.
  storeChanged();
  storeChanged();
}

export const setAsideFormat = versioned(
  1,
  v.object({ key: v.string(), flaw: v.picklist(['damaged', 'newer']), text: v.string() }),
);

export const setAsideKeys = (): string[] =>
  browserStore.keys().filter((key) => key.startsWith(SET_ASIDE_PREFIX));

/** A file of stored values, each exactly as its text stands. */
export function storageFile(values: readonly { key: string; text?: string | null }[]): string {
  const entries = values.flatMap(({ key, text }) =>
    typeof text === 'string' ? [[key, text] as const] : [],
  );
  return JSON.stringify({ version: 1, entries: Object.fromEntries(entries) }, undefined, 2);
}
