import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { ROOT } from './root.js';
import { rebuildIfStale } from './stamp.js';

export const CLI = join(ROOT, 'dist/orrery.js');

/** @type {import('./stamp.js').Build} */
const CLI_BUILD = {
  root: ROOT,
  inputs: [
    ...['cli', 'config', 'lib', 'localnet', 'public/wasm/manifest.json'],
    ...['package.json', 'package-lock.json', 'tsconfig.json'],
    ...['scripts/checkout/build-cli.js', 'scripts/checkout/bundle.js'],
  ],
  output: 'dist/orrery.js',
  stamp: 'dist/stamp.json',
};

/** Bundled CommonJS packages call `require` for Node's own modules. */
const BANNER = [
  "import { createRequire as createNodeRequire } from 'node:module';",
  'const require = createNodeRequire(import.meta.url);',
].join('\n');

export function ensureCli() {
  return rebuildIfStale(CLI_BUILD, async () => {
    const written = await bundle({
      entryPoints: ['cli/orrery.ts'],
      outdir: 'dist',
      splitting: true,
      external: ['next', 'lmdb'],
      // Split into chunks, its CommonJS build would have no named exports.
      alias: { 'chain-registry': 'chain-registry/esm' },
      banner: { js: BANNER },
    });
    const scripts = readdirSync(join(ROOT, 'dist')).filter((name) => name.endsWith('.js'));
    for (const name of scripts) {
      if (!written.includes(`dist/${name}`)) rmSync(join(ROOT, 'dist', name));
    }
  });
}
