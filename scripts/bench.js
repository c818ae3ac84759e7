import { ensureApp } from './checkout/build-app.js';
import { ensureCli } from './checkout/build-cli.js';
import { bundle } from './checkout/bundle.js';
import { chromiumEnv } from './checkout/chromium.js';
import { ensureInstalled } from './checkout/install.js';
import { handOver } from './checkout/run.js';
import { script } from './checkout/script.js';

/** Two folders down, as `checkout/root.js` is, which finds the checkout from where it stands. */
const BENCH = 'dist/bench/index.mjs';

script(async () => {
  await ensureInstalled();
  await ensureCli();
  await ensureApp();
  const env = await chromiumEnv();
  await bundle({ entryPoints: ['bench/index.ts'], outfile: BENCH, packages: 'external' });
  await handOver(process.execPath, [BENCH, ...process.argv.slice(2)], { env });
});
