import type { KeyValueStore } from './stored';

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What the browser refused to keep. It lasts until the page is closed. */
const overflow = new Map<string, string>();
const listeners = new Set<() => void>();

function changed() {
  for (const listener of listeners) listener();
}

/** `localStorage` that never throws, though it is blocked or full. */
export const browserStore: KeyValueStore = {
  get: (key) => overflow.get(key) ?? attempt(() => localStorage.getItem(key)) ?? null,
  set: (key, value) => {
    try {
      localStorage.setItem(key, value);
      overflow.delete(key);
    } catch {
      overflow.set(key, value);
    }
    changed();
  },
  remove: (key) => {
    overflow.delete(key);
    attempt(() => localStorage.removeItem(key));
    changed();
  },
  keys: () => [
    ...new Set([...(attempt(() => Object.keys(localStorage)) ?? []), ...overflow.keys()]),
  ],
};

export const hasUnsavedValues = (): boolean => overflow.size > 0;

/** Calls back when this tab or another has changed anything. */
export function onStoreChange(listener: () => void): () => void {
  listeners.add(listener);
  window.addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    window.removeEventListener('storage', listener);
  };
}
