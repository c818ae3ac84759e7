import { PageRequest } from 'cosmjs-types/cosmos/base/query/v1beta1/pagination';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryStore } from '../testing/store';
import { paginate } from './pagination';

test('following the next key visits every entry once, in either direction', async () => {
  const store = await temporaryStore();
  const numbers = fc.uniqueArray(fc.nat(255));
  fc.assert(
    fc.property(numbers, fc.bigInt(1n, 4n), fc.boolean(), (stored, limit, reverse) => {
      const visited: number[] = [];
      store.tentatively(() => {
        for (const each of stored) store.set(Buffer.of(each), Buffer.of(each));
        let key: Uint8Array = new Uint8Array();
        do {
          const page = paginate(store, PageRequest.fromPartial({ key, limit, reverse }));
          visited.push(...page.entries.map(({ value }) => value[0]));
          key = page.pagination.nextKey;
        } while (key.length > 0);
      });
      expect(visited).toEqual(stored.toSorted((a, b) => (reverse ? b - a : a - b)));
    }),
  );
});

test('a page reads only one entry beyond itself', () => {
  let read = 0;
  function* range() {
    while (++read < 1_000) yield { key: Buffer.of(read), value: read };
  }
  paginate({ range }, PageRequest.fromPartial({ limit: 3n }));
  expect(read).toBe(4);
});
