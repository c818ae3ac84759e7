import { bundle } from './checkout/bundle.js';
import { ensureInstalled } from './checkout/install.js';
import { handOver } from './checkout/run.js';
import { script } from './checkout/script.js';

const REAL = 'dist/real.mjs';

/**
 * These find the checkout from where their own file lies, so they stay out of the bundle.
 * @type {import('esbuild').Plugin}
 */
const scriptsInPlace = {
  name: 'scripts in place',
  setup: (build) =>
    build.onResolve({ filter: /^@\/scripts\// }, ({ path }) => ({
      path: path.replace('@', '..'),
      external: true,
    })),
};

script(async () => {
  await ensureInstalled();
  await bundle({
    entryPoints: ['e2e/real/commands/main.ts'],
    outfile: REAL,
    packages: 'external',
    plugins: [scriptsInPlace],
  });
  await handOver(process.execPath, [REAL, ...process.argv.slice(2)]);
});
