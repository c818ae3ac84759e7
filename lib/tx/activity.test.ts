import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { memoryStore } from '@/lib/storage/stored';
import { Activity } from './activity';
import { recordFormat } from './record';

const VERSION_1 = readFileSync(new URL('./testing/record-v1.json', import.meta.url), 'utf8');

const record = (digit, changes = {}) => ({
  ...recordFormat.decode(VERSION_1),
  hash: digit.repeat(64),
  state: { status: 'unknown' },
  ...changes,
});

test('a version 1 record opens whole', () => {
  const decoded = recordFormat.decode(VERSION_1);
  expect(decoded.state.effects[0].change.units).toBe(-1_500_000_000_000_000_000_000n);
  expect(JSON.parse(recordFormat.encode(decoded))).toEqual(JSON.parse(VERSION_1));
});

test('tabs keep each other’s records, and networks never see each other’s', () => {
  const store = memoryStore();
  const [first, second] = [new Activity(store, 'a'), new Activity(store, 'a')];
  first.add(record('1', { signedAt: 1 }));
  second.add(record('2', { signedAt: 2 }));
  first.refresh();

  expect(first.snapshot().records.map(({ hash }) => hash[0])).toEqual(['2', '1']);
  expect(new Activity(store, 'a/b').snapshot().records).toEqual([]);
  new Activity(store, 'a/b').add(record('3'));
  expect(new Activity(store, 'a').snapshot().records).toHaveLength(2);
});

test('a slow tab cannot unsettle a record', () => {
  const store = memoryStore();
  const fast = new Activity(store, 'a');
  const { hash } = record('1');
  fast.add(record('1'));
  const slow = new Activity(store, 'a');

  fast.update(hash, { state: { status: 'confirmed', height: 5n } });
  slow.update(hash, { state: { status: 'submitted' } });
  expect(slow.snapshot().records[0].state.status).toBe('confirmed');
});

test('damaged and newer records are counted and left alone', () => {
  const store = memoryStore();
  const newer = VERSION_1.replace('"version": 1', '"version": 2');
  store.set('orrery/activity/a/X', '{"version":1,"val');
  store.set('orrery/activity/a/Y', newer);
  store.set('orrery/activity/a/Z', VERSION_1.replace('/polls/pluto', '//elsewhere.example'));
  const activity = new Activity(store, 'a');
  activity.add(record('1'));

  expect(activity.snapshot()).toMatchObject({ unreadable: 3, records: [{}] });
  expect(store.get('orrery/activity/a/Y')).toBe(newer);
});
