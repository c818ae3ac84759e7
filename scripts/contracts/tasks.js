import { handOver, run } from '../checkout/run.js';
import { ScriptError } from '../checkout/script.js';
import { buildWorkspace } from './build.js';
import { checkWorkspace } from './check.js';
import { buildHealthComputer, checkHealthComputer } from './health-computer.js';
import { requireCargo, WASM_TARGET } from './toolchain.js';
import { cargoOptions, WORKSPACES } from './workspaces.js';

export async function lint() {
  requireCargo('rustfmt');
  requireCargo('clippy');
  for (const options of WORKSPACES.map(cargoOptions)) {
    await handOver('cargo', ['fmt', '--all', '--check'], options);
    await handOver('cargo', ['clippy', '--locked', '--all-targets', '--', '-Dwarnings'], options);
  }
}

/** The fixtures have no tests of their own: the local network's tests run them. */
export async function test() {
  requireCargo();
  for (const workspace of WORKSPACES.filter(({ released }) => released)) {
    await handOver('cargo', ['test'], cargoOptions(workspace));
  }
}

export async function build() {
  requireCargo();
  for (const workspace of WORKSPACES) {
    // Source hashes are read from the lockfile, so an edited Cargo.toml must reach it first.
    await run('cargo', ['fetch', `--target=${WASM_TARGET}`], cargoOptions(workspace));
    await buildWorkspace(workspace);
  }
  await buildHealthComputer();
}

export async function check() {
  requireCargo();
  const faults = checkHealthComputer();
  for (const workspace of WORKSPACES) faults.push(...(await checkWorkspace(workspace)));
  if (faults.length > 0) {
    throw new ScriptError([...faults, 'Run npm run contracts, and commit the result.'].join('\n'));
  }
  console.log('The bytecode, the generated types and the schemas are up to date.');
}
