import * as v from 'valibot';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readValue, versioned, writeValue } from './stored';

const KEY = 'orrery/tokens/site:a';
const list = versioned(1, v.array(v.string()));
const NEWER = '{"version":2,"value":{"listed":["a"]}}';

/** As a browser's, it lists its keys as its own properties, and refuses what is over its quota. */
function limitedStorage() {
  const limit = { characters: Infinity };
  const size = (entries) => Object.entries(entries).flat().join('').length;
  const methods = {
    getItem: (key) => storage[key] ?? null,
    removeItem: (key) => void Reflect.deleteProperty(storage, key),
    setItem(key, text) {
      if (size({ ...storage, [key]: text }) > limit.characters) {
        throw new DOMException('', 'QuotaExceededError');
      }
      storage[key] = text;
    },
  };
  const storage = Object.create(methods);
  return { storage, fill: () => (limit.characters = size(storage)) };
}

let disk, fill, browserStore, troubles, discard, setAsideKeys, setAsideFormat;

async function openTab(storage) {
  vi.stubGlobal('localStorage', storage).stubGlobal('window', new EventTarget()).resetModules();
  ({ browserStore } = await import('./browser-store'));
  ({ troubles, discard, setAsideKeys, setAsideFormat } = await import('./troubles'));
}

beforeEach(() => {
  ({ storage: disk, fill } = limitedStorage());
  return openTab(disk);
});
afterEach(() => vi.unstubAllGlobals());

const copies = () => setAsideKeys().map((key) => setAsideFormat.decode(disk[key]));
const otherTabChanged = (key) => window.dispatchEvent(Object.assign(new Event('storage'), { key }));

test.each([
  ['', 'damaged'],
  ['{"version":1,"val', 'damaged'],
  ['["a"]', 'damaged'],
  ['{"version":0,"value":["a"]}', 'damaged'],
  ['{"version":1,"value":null}', 'damaged'],
  [NEWER, 'newer'],
  ['{"version":2}', 'newer'],
])('%j is %s, stays while it is only read, and is set aside by a write', (text, flaw) => {
  disk[KEY] = text;
  expect(readValue(browserStore, KEY, list)).toBeUndefined();
  expect(troubles()).toMatchObject([{ key: KEY, flaw, text }]);
  expect({ ...disk }).toEqual({ [KEY]: text });

  writeValue(browserStore, KEY, list, ['b']);
  writeValue(browserStore, KEY, list, ['b', 'c']);
  expect(list.decode(disk[KEY])).toEqual(['b', 'c']);
  expect(copies()).toEqual([{ key: KEY, flaw, text }]);
});

test('a value that nothing has read is set aside too, also by a removal', () => {
  disk[KEY] = NEWER;
  writeValue(browserStore, KEY, list, undefined);
  expect(disk[KEY]).toBeUndefined();
  expect(copies()).toMatchObject([{ text: NEWER }]);
});

test('a list or a record keeps the entries that can be read', () => {
  const text = (disk[KEY] = '{"version":1,"value":["a",7,"b",null]}');
  expect(readValue(browserStore, KEY, list)).toEqual(['a', 'b']);
  troubles()[0].setAside();
  expect(list.inspect(disk[KEY])).toEqual({ value: ['a', 'b'] });
  expect(copies()).toMatchObject([{ text }]);

  const record = versioned(1, v.record(v.string(), v.number()));
  expect(record.inspect('{"version":1,"value":{"a":1,"b":"x"}}')).toEqual({
    flaw: 'damaged',
    value: { a: 1 },
  });
});

test('what overflowed is in use at once, and is saved when this tab or another makes room', () => {
  Object.assign(disk, { first: 'x'.repeat(60), second: 'x'.repeat(60) });
  fill();
  writeValue(browserStore, KEY, list, ['a']);
  expect(readValue(browserStore, KEY, list)).toEqual(['a']);
  expect(troubles()).toMatchObject([{ key: KEY, flaw: 'full' }]);
  discard(['first']);
  expect(list.decode(disk[KEY])).toEqual(['a']);

  writeValue(browserStore, `${KEY}2`, list, ['b']);
  expect(disk[`${KEY}2`]).toBeUndefined();
  disk.removeItem('second');
  otherTabChanged('second');
  expect(list.decode(disk[`${KEY}2`])).toEqual(['b']);
  expect(troubles()).toEqual([]);
});

test('what waits for room gives way to another tab’s later value', () => {
  disk.filler = 'x'.repeat(200);
  fill();
  writeValue(browserStore, KEY, list, ['a']);
  disk.removeItem('filler');
  disk[KEY] = NEWER;
  otherTabChanged(KEY);
  expect({ ...disk }).toEqual({ [KEY]: NEWER });
});

test.each([[[]], [undefined]])('with no room for its copy, a value does not become %j', (next) => {
  Object.assign(disk, { [KEY]: NEWER, filler: 'x'.repeat(400) });
  fill();
  writeValue(browserStore, KEY, list, next);
  expect(readValue(browserStore, KEY, list)).toEqual(next);
  expect(disk[KEY]).toBe(NEWER);

  discard(['filler']);
  expect(list.inspect(disk.getItem(KEY))).toEqual({ value: next });
  expect(copies()).toMatchObject([{ text: NEWER }]);
});

test('blocked storage is told from full, and values last in memory', async () => {
  await openTab(null);
  writeValue(browserStore, KEY, list, ['a']);
  expect(browserStore.keys()).toEqual([KEY]);
  expect(readValue(browserStore, KEY, list)).toEqual(['a']);
  expect(troubles()).toMatchObject([{ flaw: 'blocked' }]);
  writeValue(browserStore, KEY, list, undefined);
  expect(browserStore.keys()).toEqual([]);
});
