import { parseArgs } from 'node:util';
import { ensureInstalled } from './checkout/install.js';
import { script, ScriptError } from './checkout/script.js';
import { browserTests } from './checkout/suites.js';

const USAGE = 'Use npm run test:faults -- [--seed N] [--count N], with whole numbers.';

function readOptions() {
  try {
    return parseArgs({
      options: {
        seed: { type: 'string', default: '1' },
        count: { type: 'string', default: '200' },
      },
    }).values;
  } catch {
    throw new ScriptError(USAGE);
  }
}

script(async () => {
  const { seed, count } = readOptions();
  if (![seed, count].every((digits) => /^\d{1,9}$/.test(digits))) throw new ScriptError(USAGE);
  Object.assign(process.env, { ORRERY_FAULT_SEED: seed, ORRERY_FAULT_COUNT: count });
  await ensureInstalled();
  await browserTests(['e2e/faults.spec.ts']);
});
