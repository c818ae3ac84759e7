import { ensureInstalled } from './checkout/install.js';
import { script } from './checkout/script.js';
import { browserTests } from './checkout/suites.js';

script(async () => {
  await ensureInstalled();
  await browserTests(['--config', 'e2e/screenshots', ...process.argv.slice(2)]);
});
