import { ensureApp } from './checkout/build-app.js';
import { ensureCli } from './checkout/build-cli.js';
import { ensureInstalled, SCRIPT_IS_INSTALLING } from './checkout/install.js';
import { script } from './checkout/script.js';

// npm runs this before it packs, and on an install from git. The package must ship built, because
// `next build` fails under node_modules and npm ignores a dependency's `overrides`.
script(async () => {
  if (process.env[SCRIPT_IS_INSTALLING]) return;
  await ensureInstalled();
  await ensureCli();
  await ensureApp();
});
