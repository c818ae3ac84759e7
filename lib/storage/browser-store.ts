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

/** `localStorage` that never throws, though it is blocked or full. */
export const browserStore: KeyValueStore = {
  get: (key) => overflow.get(key) ?? attempt(() => localStorage.getItem(key)) ?? null,
  set: (key, value) => {
    try {
      localStorage.setItem(key, value);
      overflow.delete(key);
      return true;
    } catch {
      overflow.set(key, value);
      return false;
    }
  },
  remove: (key) => {
    overflow.delete(key);
    attempt(() => localStorage.removeItem(key));
  },
  keys: () => [
    ...new Set([...(attempt(() => Object.keys(localStorage)) ?? []), ...overflow.keys()]),
  ],
};
