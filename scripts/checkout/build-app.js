import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './root.js';
import { run } from './run.js';
import { rebuildIfStale } from './stamp.js';
import { step } from './step.js';
import { tool } from './tools.js';

/** @type {import('./stamp.js').Build} */
export const APP_BUILD = {
  root: ROOT,
  inputs: [
    ...['app', 'components', 'config', 'context', 'lib', 'public', 'proxy.ts'],
    ...['package.json', 'package-lock.json', 'tsconfig.json'],
    ...['next.config.js', 'postcss.config.js', 'scripts/checkout/build-app.js'],
  ],
  output: '.next/BUILD_ID',
  stamp: '.next/stamp.json',
};

/** Next notes where it built, and serves without that. A package must not name its builder's folders. */
function forgetBuildFolder() {
  const file = join(ROOT, '.next/required-server-files.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'), (_, value) =>
    value === ROOT ? '.' : value,
  );
  writeFileSync(file, JSON.stringify(manifest));
}

export function ensureApp() {
  const options = { env: { NODE_ENV: 'production' } };
  return rebuildIfStale(APP_BUILD, async () => {
    await step('Building the app', () => run(process.execPath, [tool('next'), 'build'], options));
    forgetBuildFolder();
  });
}
