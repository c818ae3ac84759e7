import type { Finding, KeyValueStore } from './stored';

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const inBrowser = typeof window !== 'undefined';

/** None where it is blocked. It is taken once, as a wallet library may be given a stand-in later. */
const disk = inBrowser ? attempt(() => localStorage) : undefined;

export const SET_ASIDE_PREFIX = 'orrery/set-aside/';

/** Changes that the browser refused, and why. With no text, a removal. They wait for room. */
export const unsaved = new Map<string, { text: string | null; error: unknown }>();

/** What this tab has found that it cannot read, and when. */
export const findings = new Map<string, Finding & { at: number }>();

const listeners = new Set<() => void>();

/** Throws if the browser refuses. What could not be read stays until a copy of it is stored. */
export function persist(key: string, text: string | null) {
  if (!disk) throw new Error('blocked');
  const found = findings.get(key);
  if (found?.text === disk.getItem(key)) {
    const copy = JSON.stringify({ version: 1, value: { key, flaw: found.flaw, text: found.text } });
    disk.setItem(`${SET_ASIDE_PREFIX}${found.at}/${key}`, copy);
  }
  if (text === null) disk.removeItem(key);
  else disk.setItem(key, text);
  unsaved.delete(key);
}

/** Any change may have made room. */
export function storeChanged() {
  for (const [key, { text }] of unsaved) attempt(() => persist(key, text));
  for (const listener of listeners) listener();
}

function change(key: string, text: string | null) {
  try {
    persist(key, text);
  } catch (error) {
    unsaved.set(key, { text, error });
  }
  storeChanged();
}

/** `localStorage` that never throws, though it is blocked or full. */
export const browserStore = {
  get: (key) =>
    (unsaved.has(key) ? unsaved.get(key)?.text : attempt(() => disk?.getItem(key))) ?? null,
  set: change,
  remove: (key) => change(key, null),
  keys: () =>
    [...new Set([...(attempt(() => Object.keys(disk ?? {})) ?? []), ...unsaved.keys()])].filter(
      (key) => unsaved.get(key)?.text !== null,
    ),
  report(key, finding) {
    const known = findings.get(key);
    if (known?.flaw === finding.flaw && known.text === finding.text) return;
    findings.set(key, { ...finding, at: Date.now() });
    // A value is often read while a view renders, when no other view may be changed.
    queueMicrotask(storeChanged);
  },
} satisfies KeyValueStore;

export const hasTrouble = (): boolean => unsaved.size + findings.size > 0;

/** Calls back when this tab or another has changed anything. */
export function onStoreChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

if (inBrowser) {
  window.addEventListener('storage', ({ key }) => {
    // What another tab has just written is newer than what waits here.
    if (key) for (const held of [unsaved, findings]) held.delete(key);
    storeChanged();
  });
}
