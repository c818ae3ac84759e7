import { ensureApp } from './build-app.js';
import { ensureCli } from './build-cli.js';
import { chromiumEnv } from './chromium.js';
import { handOver, run } from './run.js';
import { step } from './step.js';
import { tool } from './tools.js';

export async function lint() {
  await step('Linting', async () => {
    await run(process.execPath, [tool('eslint'), '--max-warnings', '0', '.']);
    await run(process.execPath, [tool('prettier'), '--check', '.']);
  });
}

export async function checkTypes() {
  await step('Checking types', () => run(process.execPath, [tool('tsc')]));
}

/**
 * The tests in `cli` run the built command, and it serves the built app.
 * @param {readonly string[]} args for Vitest
 */
export async function unitTests(args) {
  const folders = args.filter((arg) =>
    /^(\.\/)?(components|config|context|lib|localnet|scripts)\b/.test(arg),
  );
  if (folders.length === 0 || args.some((arg) => /^(\.\/)?cli\b/.test(arg))) {
    await ensureCli();
    await ensureApp();
  }
  await handOver(process.execPath, [tool('vitest'), 'run', ...args]);
}

/** @param {readonly string[]} args for Playwright */
export async function browserTests(args) {
  await ensureCli();
  await ensureApp();
  const env = await chromiumEnv();
  await handOver(process.execPath, [tool('playwright'), 'test', ...args], { env });
}
