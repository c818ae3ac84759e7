import { expect, test } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { ROUTES } from '../support/routes';
import { startSite } from '../support/site';

const { ORRERY_COMMAND, ORRERY_TARBALL } = process.env;
const FOLDER = resolve(ORRERY_COMMAND, '../../..');
const PACKAGE = join(FOLDER, 'node_modules/orrery');

const output = (program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd: FOLDER, encoding: 'utf8' }).trim();

const shipped = output('tar', '-tzf', ORRERY_TARBALL)
  .split('\n')
  .map((entry) => relative('package', entry));

test('npx runs it, where there is no Rust or Go', () => {
  for (const program of ['cargo', 'go']) expect(spawnSync(program).error?.code).toBe('ENOENT');

  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(output('npx', '--offline', '--no', '--', 'orrery', '--version')).toBe(version);
  expect(output('npx', '--offline', '--no', '--', 'orrery', '--help')).toMatch(/start.*deploy/s);
});

test('holds no cache, source map, test or path of its builder', () => {
  expect(shipped).toContain('public/wasm/polls.wasm');
  const unwanted = /\.map$|\.tsx?$|cache\/|\.(test|spec)\.|testing\/|^\.next\/(trace|dev\/)/;
  expect(shipped.filter((file) => unwanted.test(file))).toEqual([]);

  // Only where a path starts, since a checkout at /app would match half of Next's own names.
  const paths = ['"', "'", '`', 'file://'].map((start) => `${start}${process.cwd()}`);
  const leaks = shipped.filter((file) => {
    const text = readFileSync(join(PACKAGE, file), 'latin1');
    return paths.some((path) => text.includes(path));
  });
  expect(leaks).toEqual([]);
});

test('serves every route and writes nothing into itself', async ({ request }) => {
  const site = await startSite(['--rpc-port', '0', '--data', join(FOLDER, 'data')]);
  try {
    for (const path of [
      ...ROUTES.map((route) => route.path),
      '/icon.svg',
      '/icons.svg',
      '/wasm/polls.wasm',
    ]) {
      expect((await request.get(site.url + path)).status(), path).toBe(200);
    }
    for (const path of ['/nowhere', '/_next/image?url=/icon.svg&w=64&q=75']) {
      expect((await request.get(site.url + path)).status(), path).toBe(404);
    }
  } finally {
    await site.stop();
  }
  const present = (await readdir(PACKAGE, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(PACKAGE, join(entry.parentPath, entry.name)));
  expect(present.sort()).toEqual(shipped.toSorted());
});
