import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumEnv } from './checkout/chromium.js';
import { ensureInstalled } from './checkout/install.js';
import { handOver } from './checkout/run.js';
import { script } from './checkout/script.js';
import { tool } from './checkout/tools.js';
import { installTarball } from './package/install-tarball.js';

script(async () => {
  await ensureInstalled();
  const chromium = await chromiumEnv();
  const scratch = mkdtempSync(join(tmpdir(), 'orrery-package-'));
  try {
    const env = { ...chromium, ...(await installTarball(scratch)) };
    const args = [tool('playwright'), 'test', '--config', 'e2e/package/playwright.config.js'];
    await handOver(process.execPath, args, { env });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
