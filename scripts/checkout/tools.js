import { join } from 'node:path';
import { ROOT } from './root.js';

/** Run with this same Node and no shell between, so that a stop signal reaches the tool itself. */
const TOOLS = {
  eslint: 'eslint/bin/eslint.js',
  next: 'next/dist/bin/next',
  playwright: '@playwright/test/cli.js',
  prettier: 'prettier/bin/prettier.cjs',
  tsc: 'typescript/bin/tsc',
  vitest: 'vitest/vitest.mjs',
  'wasm-opt': 'binaryen/bin/wasm-opt',
};

/** @param {keyof typeof TOOLS} name */
export function tool(name) {
  return join(ROOT, 'node_modules', TOOLS[name]);
}
