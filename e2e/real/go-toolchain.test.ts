import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '@/scripts/testing/temp-folder';
import { requireGoToolchain } from './go-toolchain';

const go = (version: string) =>
  `if [ "$1" = version ]; then echo go version go${version} linux/amd64; else echo gcc; fi`;

/** The check, for a module that needs Go 1.26, on a computer that has only these programs. */
function checkWith(programs: Record<string, string>) {
  const folder = tempFolder();
  writeFileSync(join(folder, 'go.mod'), 'module example\n\ngo 1.26.0\n');
  for (const [name, source] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${source}\n`, { mode: 0o755 });
  }
  return () => requireGoToolchain(folder, { PATH: folder });
}

test.each([
  [{}, /needs Go 1\.26 or later, and none was found\. Install it from https:\/\/go\.dev/],
  [{ go: go('1.9.7'), gcc: 'true' }, /needs Go 1\.26 or later, and this is Go 1\.9\.7/],
  [{ go: go('1.26.0') }, /needs a C compiler, and gcc was not found.*build-essential/],
])('names what is missing: %#', (programs, message) => {
  expect(checkWith(programs)).toThrow(message);
});

test.each(['1.26.0', '1.100.2'])('accepts Go %s with a C compiler', (version) => {
  expect(checkWith({ go: go(version), gcc: 'true' })).not.toThrow();
});
