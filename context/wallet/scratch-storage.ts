import { memoryStore } from '@/lib/storage/stored';

const PROBE = 'cosmos-kit@2:probe';

/** More than cosmos-kit ever stores at once. */
const PROBE_CHARACTERS = 1_000;

/**
 * cosmos-kit throws, and connects to nothing, if `localStorage` is blocked or full. It keeps nothing
 * there that Orrery needs, so it then gets one in memory. Orrery's own store holds on to the real one.
 */
export function ensureScratchStorage() {
  try {
    localStorage.setItem(PROBE, ' '.repeat(PROBE_CHARACTERS));
    localStorage.removeItem(PROBE);
  } catch {
    const { get: getItem, set: setItem, remove: removeItem } = memoryStore();
    Object.defineProperty(window, 'localStorage', { value: { getItem, setItem, removeItem } });
  }
}
