import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixtureJson, fixtureSets, kindOf } from '@/lib/testing/stored-fixtures';
import { describeKeys, labelOf } from './labels';

/** The kinds in the manual's table, whose row for `<list>` names its lists. */
function documentedKinds() {
  const page = readFileSync(new URL('../../docs/architecture.md', import.meta.url), 'utf8');
  return page
    .split('\n')
    .filter((line) => line.startsWith('| `orrery/'))
    .flatMap((row) => [...row.matchAll(row.includes('<list>') ? /`(\w+)`/g : /`orrery\/([\w-]+)/g)])
    .map(([, kind]) => kind);
}

test('the manual, the newest fixtures and the notices know the same kinds of stored value', () => {
  const keys = Object.keys(fixtureJson(fixtureSets().at(-1), 'browser.json').localStorage);
  expect(new Set(keys.map(kindOf))).toEqual(new Set(documentedKinds()));
  expect(keys.filter((key) => !labelOf(key))).toEqual([]);
});

test('a notice names each kind once, and nothing that is not Orrery’s', () => {
  const keys = ['orrery/tokens/a', 'other/theme', 'orrery/tokens/b', 'orrery/time-zone'];
  expect(describeKeys(keys)).toBe('your list of tokens and your time zone');
});
