import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder, writeFiles } from '../testing/temp-folder';
import { isInstalled } from './install';

const app = { 'node_modules/app': { version: '1.0.0', integrity: 'sha512-a' } };
const tool = { 'node_modules/tool': { version: '2.0.0', integrity: 'sha512-t', dev: true } };
const native = { 'node_modules/native': { version: '3.0.0', optional: true } };

function checkout(installed: object): string {
  return tempFolder({
    'package-lock.json': JSON.stringify({ packages: { '': {}, ...app, ...tool, ...native } }),
    'node_modules/.package-lock.json': JSON.stringify({ packages: installed }),
    ...Object.fromEntries(Object.keys(installed).map((folder) => [`${folder}/index.js`, ''])),
  });
}

const appWith = (change: object) => ({
  'node_modules/app': { ...app['node_modules/app'], ...change },
});

test.each([
  ['everything', true, { ...app, ...tool, ...native }],
  ["no other platform's package", true, { ...app, ...tool }],
  ['no dev package', false, app],
  ['another version', false, { ...appWith({ version: '1.0.1' }), ...tool }],
  ['other contents', false, { ...appWith({ integrity: 'sha512-b' }), ...tool }],
  ['a package since dropped', false, { ...app, ...tool, 'node_modules/old': { version: '1.0.0' } }],
])('with %s, installed is %s', (_, expected, installed) => {
  expect(isInstalled(checkout(installed))).toBe(expected);
});

test.each(['node_modules', 'node_modules/app'])('is not installed without %s', (folder) => {
  const root = checkout({ ...app, ...tool });
  rmSync(join(root, folder), { recursive: true });
  expect(isInstalled(root)).toBe(false);
});

test("is not installed when npm's record was cut short", () => {
  const root = checkout({ ...app, ...tool });
  writeFiles(root, { 'node_modules/.package-lock.json': '{"packa' });
  expect(isInstalled(root)).toBe(false);
});
