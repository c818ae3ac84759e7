import { APP_BUILD, ensureApp } from './checkout/build-app.js';
import { CLI, ensureCli } from './checkout/build-cli.js';
import { ensureInstalled } from './checkout/install.js';
import { handOver } from './checkout/run.js';
import { script } from './checkout/script.js';
import { isStale } from './checkout/stamp.js';

const args = process.argv.slice(2);
const withoutBuild = ['--dev', '--help', '-h', '--version', '-V'];
const servesBuild = args[0] === 'start' && !args.some((arg) => withoutBuild.includes(arg));

// npm runs a script in the checkout's root, but a path means what it did where it was typed.
const cwd = process.env.INIT_CWD ?? process.cwd();

script(async () => {
  await ensureInstalled();
  await ensureCli();
  if (servesBuild && isStale(APP_BUILD)) {
    // A mistyped flag or a port in use should not cost a build to find out.
    await handOver(process.execPath, [CLI, 'start', '--preflight', ...args.slice(1)], { cwd });
    await ensureApp();
  }
  await handOver(process.execPath, [CLI, ...args], { cwd });
});
