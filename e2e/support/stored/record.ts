import { build } from 'esbuild';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FIXTURES_FOLDER, fixtureSets } from '@/lib/testing/stored-fixtures';
import { test } from '../fixtures';
import { recordBrowser } from './record-browser';

/** Playwright cannot load the deploy recipes. Two folders deep, their paths to the bytecode hold. */
async function recordDataFolder() {
  const outfile = join(FIXTURES_FOLDER, '../dist/record/data-folder.mjs');
  const entryPoints = [join(import.meta.dirname, 'record-data-folder.ts')];
  const banner = {
    js: "const require = (await import('node:module')).createRequire(import.meta.url);",
  };
  await build({
    entryPoints,
    outfile,
    banner,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['lmdb'],
  });
  return (await import(pathToFileURL(outfile).href)).recordDataFolder();
}

test('records what this release stores, as the next set of fixtures', async ({
  page,
  site,
  remote,
  relayer,
  guards,
}) => {
  test.slow();
  guards.expectFailedRequests();
  const files = {
    ...(await recordDataFolder()),
    ...(await recordBrowser({ page, site, remote, relayer })),
  };
  const folder = join(FIXTURES_FOLDER, String(Number(fixtureSets().at(-1) ?? 0) + 1));
  await mkdir(folder);
  for (const [name, contents] of Object.entries(files)) {
    const bytes = Buffer.isBuffer(contents) ? contents : `${JSON.stringify(contents, null, 2)}\n`;
    await writeFile(join(folder, name), bytes);
  }
});
