import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { read, tryRead } from '../checkout/run';
import { tempFolder } from '../testing/temp-folder';
import { sourceHash } from './source-hash';

function crate(name: string, tables = '') {
  return {
    [`${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n${tables}`,
    [`${name}/src/lib.rs`]: '',
  };
}

function workspace(members: string[], optLevel = 3) {
  const list = JSON.stringify(members);
  return {
    'Cargo.toml': `[workspace]\nresolver = "2"\nmembers = ${list}\n[profile.release]\nopt-level = ${optLevel}\n`,
  };
}

/** The hash of `vault`, which links `maths`, in a new folder with these files laid over it. */
function hashWith(files: Record<string, string>): string {
  const folder = tempFolder({
    ...workspace(['vault']),
    ...crate('vault', '[dependencies]\nmaths = { path = "../maths" }'),
    ...crate('maths', '[features]\nwide = []'),
    ...files,
  });
  read('cargo', ['generate-lockfile', '--offline'], { cwd: folder });
  return sourceHash(
    { folder, output: folder, released: false },
    { crate: 'vault', name: 'vault', sourceFolder: join(folder, 'vault/src'), types: undefined },
  );
}

// `npm test` needs no Rust. `.ci/run` does, so these always run there.
describe.skipIf(!tryRead('cargo', ['--version']))('the source hash', () => {
  test.each([
    ['its source', { 'vault/src/more.rs': '' }],
    ['a crate that it links', { 'maths/src/lib.rs': 'pub fn add() {}' }],
    ['the release profile', workspace(['vault'], 2)],
  ])('changes with %s', (_, files) => {
    expect(hashWith(files)).not.toBe(hashWith({}));
  });

  const neighbour = crate(
    'other',
    '[dependencies]\nmaths = { path = "../maths", features = ["wide"] }',
  );
  test.each([
    ["the checkout's place", {}],
    ['its tests', { 'vault/tests/vault.rs': '' }],
    [
      'a new crate that wants more of the same library',
      { ...neighbour, ...workspace(['other', 'vault']) },
    ],
  ])('does not change with %s', (_, files) => {
    expect(hashWith(files)).toBe(hashWith({}));
  });
});
