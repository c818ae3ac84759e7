import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { listFiles } from '../checkout/content-hash.js';
import { ROOT } from '../checkout/root.js';
import { foreignSources, staleness, unfitness } from './faults.js';
import { formatted } from './format.js';
import { CHECKSUMS_FILE, checksumsText, readArtifacts } from './manifest.js';
import { sourceHash } from './source-hash.js';
import { generatedFiles, straySchemas } from './types.js';
import { contractsOf } from './workspaces.js';

/**
 * What is wrong with a workspace's committed files, a line each. Needs no wasm toolchain.
 * @param {import('./workspaces.js').Workspace} workspace
 */
export async function checkWorkspace(workspace) {
  const { folder, output } = workspace;
  const contracts = contractsOf(workspace);
  const artifacts = readArtifacts(output);
  /** @type {string[]} */
  const faults = [];
  /** @type {(file: string, fault: string | undefined) => void} */
  const report = (file, fault) => {
    if (fault) faults.push(`${relative(ROOT, file)} ${fault}.`);
  };

  for (const contract of contracts) {
    const file = join(output, `${contract.name}.wasm`);
    const stale = staleness(output, artifacts[contract.name], sourceHash(workspace, contract));
    report(file, stale ?? unfitness(file));

    for (const [generated, source] of await generatedFiles(workspace, contract)) {
      const expected = await formatted(generated, source);
      const current = existsSync(generated) && readFileSync(generated, 'utf8') === expected;
      if (!current) report(generated, "is not what the contract's schema gives");
    }
  }

  if (workspace.released) {
    const file = join(output, CHECKSUMS_FILE);
    const expected = await formatted(file, checksumsText(artifacts));
    if (readFileSync(file, 'utf8') !== expected) report(file, 'is not what the manifest gives');
    for (const stray of straySchemas(contracts)) report(stray, 'belongs to no contract');
  }

  const present = new Set([
    ...listFiles(output, ['.']).map((file) => join(output, file)),
    ...Object.values(artifacts).map(({ file }) => join(output, file)),
  ]);
  for (const { name } of contracts) present.delete(join(output, `${name}.wasm`));
  for (const file of workspace.others) present.delete(join(output, file));
  for (const file of present) if (file.endsWith('.wasm')) report(file, 'belongs to no contract');

  const lockfile = join(folder, 'Cargo.lock');
  if (foreignSources(readFileSync(lockfile, 'utf8')).length > 0) {
    report(lockfile, "names a source other than Cargo's default registry");
  }
  return faults;
}
