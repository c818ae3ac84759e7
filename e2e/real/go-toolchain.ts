import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tryRead } from '@/scripts/checkout/run.js';
import { ScriptError } from '@/scripts/checkout/script.js';

const GET_GO = 'Install it from https://go.dev/dl and put it on PATH.';

const inVersionOrder = new Intl.Collator('en', { numeric: true }).compare;

/** Names the first tool that is missing for building a Go module that links a C library. */
export function requireGoToolchain(moduleFolder: string, env: Record<string, string> = {}): void {
  const least = /^go (\d+\.\d+)/m.exec(readFileSync(join(moduleFolder, 'go.mod'), 'utf8'))?.[1];
  if (!least) throw new Error(`${moduleFolder}/go.mod names no version of Go.`);

  // Asked inside the module, a Go that may fetch a newer toolchain answers for that one.
  const inModule = { cwd: moduleFolder, env };
  const answer =
    tryRead('go', ['version'], inModule) ??
    tryRead('go', ['version'], { env: { ...env, GOTOOLCHAIN: 'local' } });
  const found = /go(\d+(\.\d+)+)/.exec(answer ?? '')?.[1];
  const needsGo = `Building wasmd needs Go ${least} or later`;
  if (!found) throw new ScriptError(`${needsGo}, and none was found. ${GET_GO}`);
  if (inVersionOrder(found, least) < 0) {
    throw new ScriptError(`${needsGo}, and this is Go ${found}. ${GET_GO}`);
  }

  const [compiler = 'cc'] = tryRead('go', ['env', 'CC'], inModule)?.split(' ') ?? [];
  if (tryRead(compiler, ['--version'], { env }) === undefined) {
    throw new ScriptError(
      `Building wasmd needs a C compiler, and ${compiler} was not found. Install one with ` +
        '"apt install build-essential" on Debian or Ubuntu, or "xcode-select --install" on macOS.',
    );
  }
}
