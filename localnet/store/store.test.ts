import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryStore } from '../testing/store';
import { MAX_KEY_BYTES } from './store';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const key = fc.array(fc.constantFrom(0, 1, 255), { maxLength: 3 }).map((each) => Buffer.from(each));
const bound = fc.option(key, { nil: undefined });

test('a range is the sorted keys between its bounds, and none of a neighbouring scope', async () => {
  const root = await temporaryStore();
  for (const name of ['a', 'b\x01', 'c']) root.scope(name).set(Buffer.of(0), Buffer.of(9));
  const store = root.scope('b');

  fc.assert(
    fc.property(fc.array(key), bound, bound, fc.boolean(), (keys, start, end, reverse) => {
      const expected = [...new Set(keys.map(hex))]
        .filter((each) => (!start || each >= hex(start)) && (!end || each < hex(end)))
        .sort();
      const found = store.tentatively(() => {
        for (const each of keys) store.set(each, each);
        return [...store.range({ start, end, reverse })];
      });
      expect(found.map((entry) => hex(entry.key))).toEqual(reverse ? expected.reverse() : expected);
      expect(found.map((entry) => hex(entry.value))).toEqual(expected);
    }),
  );
});

test('a failed inner transaction undoes only its own writes', async () => {
  const store = await temporaryStore();
  store.atomically(() => {
    store.set(Buffer.of(1), Buffer.of(1));
    const failing = () => {
      store.delete(Buffer.of(1));
      store.set(Buffer.of(2), Buffer.of(2));
      throw new Error('undo');
    };
    expect(() => store.atomically(failing)).toThrow('undo');
  });
  expect([...store.range()].map((entry) => hex(entry.key))).toEqual(['01']);
});

test('a key too long to store can still be read and be a bound', async () => {
  const store = await temporaryStore();
  const [longest, tooLong] = [Buffer.alloc(MAX_KEY_BYTES - 1, 7), Buffer.alloc(60_000, 7)];
  store.set(longest, Buffer.of(1));
  expect(() => store.set(tooLong, Buffer.of(1))).toThrow('too long');
  expect(store.get(tooLong)).toBeUndefined();
  expect([...store.range({ end: tooLong, reverse: true })]).toHaveLength(1);
  expect([...store.range({ start: tooLong })]).toHaveLength(0);
});
