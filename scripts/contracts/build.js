import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { sha256 } from '../checkout/content-hash.js';
import { ROOT } from '../checkout/root.js';
import { ScriptError } from '../checkout/script.js';
import { buildBytecode } from './bytecode.js';
import { staleness, unfitness } from './faults.js';
import { writeFormatted } from './format.js';
import {
  CHECKSUMS_FILE,
  checksumsText,
  earlierChecksums,
  readArtifacts,
  releasedArtifacts,
  writeArtifacts,
} from './manifest.js';
import { sourceHash } from './source-hash.js';
import { generatedFiles, straySchemas } from './types.js';
import { contractsOf } from './workspaces.js';

/**
 * Brings a workspace's bytecode, manifest, types and schemas up to date.
 * @param {import('./workspaces.js').Workspace} workspace
 */
export async function buildWorkspace(workspace) {
  const { output } = workspace;
  mkdirSync(output, { recursive: true });
  const contracts = contractsOf(workspace);
  const released = workspace.released ? releasedArtifacts(output) : {};
  const artifacts = Object.fromEntries(
    Object.entries(readArtifacts(output)).filter(([name]) =>
      contracts.some((c) => c.name === name),
    ),
  );

  for (const contract of contracts) {
    const { name } = contract;
    const file = `${name}.wasm`;
    const path = join(output, file);
    const hash = sourceHash(workspace, contract);
    const reason = staleness(output, artifacts[name], hash);
    console.error(`${relative(ROOT, path)} ${reason ? `${reason}: building` : 'is up to date'}`);

    if (reason) {
      const bytecode = await buildBytecode(workspace, contract);
      writeFileSync(path, bytecode);
      const fault = unfitness(path);
      if (fault) throw new ScriptError(`The new ${file} ${fault}.`);

      const checksum = sha256(bytecode);
      artifacts[name] = {
        file,
        checksum,
        size: bytecode.length,
        sourceHash: hash,
        earlierChecksums: earlierChecksums(checksum, artifacts[name], released[name]),
      };
      // Saved as it goes, so that a later failure does not cost this build.
      await writeArtifacts(output, artifacts);
    }
    for (const [generated, source] of await generatedFiles(workspace, contract)) {
      await writeFormatted(generated, source);
    }
  }

  await writeArtifacts(output, artifacts);
  if (workspace.released) {
    await writeFormatted(join(output, CHECKSUMS_FILE), checksumsText(readArtifacts(output)));
    for (const file of straySchemas(contracts)) rmSync(file);
  }
  const wanted = [...contracts.map(({ name }) => `${name}.wasm`), ...workspace.others];
  for (const file of readdirSync(output).filter((file) => file.endsWith('.wasm'))) {
    if (!wanted.includes(file)) rmSync(join(output, file));
  }
}
