import { renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { tempFolder, writeFiles } from '../testing/temp-folder';
import { isStale, rebuildIfStale } from './stamp';

async function built() {
  const root = tempFolder({ 'src/a.ts': 'a\n', 'src/deep/b.ts': 'b\n' });
  const build = { root, inputs: ['src', 'optional.js'], output: 'out/app', stamp: 'out/stamp' };
  const make = vi.fn(async () => writeFiles(root, { 'out/app': '' }));
  await rebuildIfStale(build, make);
  return { root, build, make };
}

test('builds once, and again only after a change', async () => {
  const { root, build, make } = await built();
  await rebuildIfStale(build, make);
  expect(make).toHaveBeenCalledTimes(1);

  writeFiles(root, { 'src/deep/b.ts': 'changed' });
  await rebuildIfStale(build, make);
  await rebuildIfStale(build, make);
  expect(make).toHaveBeenCalledTimes(2);
});

test.each<[string, boolean, (root: string) => void]>([
  ['a new file', true, (root) => writeFiles(root, { 'optional.js': '' })],
  ['a removed file', true, (root) => rmSync(join(root, 'src/a.ts'))],
  ['a rename', true, (root) => renameSync(join(root, 'src/a.ts'), join(root, 'src/c.ts'))],
  ['a removed output', true, (root) => rmSync(join(root, 'out/app'))],
  ['a new time', false, (root) => utimesSync(join(root, 'src/a.ts'), 1, 1)],
  ['new line endings', false, (root) => writeFiles(root, { 'src/a.ts': 'a\r\n' })],
  ['test code', false, (root) => writeFiles(root, { 'src/a.test.ts': '', 'src/testing/x.ts': '' })],
  ["an editor's swap file", false, (root) => writeFiles(root, { 'src/.a.ts.swp': '' })],
  ['a file elsewhere', false, (root) => writeFiles(root, { 'README.md': '' })],
])('after %s, stale is %s', async (_, stale, change) => {
  const { root, build } = await built();
  change(root);
  expect(isStale(build)).toBe(stale);
});

test('a failed build stays stale even when the edit is undone', async () => {
  const { root, build } = await built();
  writeFiles(root, { 'src/a.ts': 'broken' });
  await expect(rebuildIfStale(build, () => Promise.reject(new Error('no')))).rejects.toThrow('no');

  writeFiles(root, { 'src/a.ts': 'a\n' });
  expect(isStale(build)).toBe(true);
});

test('an edit made during a build leaves it stale', async () => {
  const { root, build } = await built();
  writeFiles(root, { 'src/a.ts': 'first' });
  await rebuildIfStale(build, async () => writeFiles(root, { 'src/a.ts': 'second' }));
  expect(isStale(build)).toBe(true);
});
