import { ensureInstalled } from './checkout/install.js';
import { script, ScriptError } from './checkout/script.js';
import { browserTests, checkTypes, lint, unitTests } from './checkout/suites.js';

const PARTS = new Map([
  ['lint', lint],
  ['types', checkTypes],
  ['unit', unitTests],
  ['e2e', browserTests],
]);

const [name, ...args] = process.argv.slice(2);

script(async () => {
  const part = PARTS.get(name ?? '');
  if (name !== undefined && !part) {
    throw new ScriptError(
      'To run some of the tests, use npm run test:unit -- ARGS or npm run test:e2e -- ARGS.',
    );
  }
  await ensureInstalled();
  for (const run of part ? [part] : PARTS.values()) await run(args);
});
