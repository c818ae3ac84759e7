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
    ...['next.config.js', 'postcss.config.js'],
  ],
  output: '.next/BUILD_ID',
  stamp: '.next/stamp.json',
};

export function ensureApp() {
  const options = { env: { NODE_ENV: 'production' } };
  return rebuildIfStale(APP_BUILD, () =>
    step('Building the app', () => run(process.execPath, [tool('next'), 'build'], options)),
  );
}
