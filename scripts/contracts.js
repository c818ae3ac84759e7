import { ensureInstalled } from './checkout/install.js';
import { script, ScriptError } from './checkout/script.js';

const USAGE = `Usage: npm run contracts [-- MODE]
  (none)    test, then rebuild the bytecode and types that are stale
  --check   change nothing; fail if bytecode or types are stale, edited or unfit to publish
  --verify  --check, with rustfmt, clippy and the tests`;

script(async () => {
  const mode = process.argv.slice(2).join(' ');
  if (!['', '--check', '--verify'].includes(mode)) throw new ScriptError(USAGE);

  await ensureInstalled();
  const tasks = await import('./contracts/tasks.js');
  if (mode === '--verify') await tasks.lint();
  if (mode !== '--check') await tasks.test();
  await (mode === '' ? tasks.build() : tasks.check());
});
