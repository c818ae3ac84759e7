import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runNpm } from '../checkout/run.js';
import { step } from '../checkout/step.js';
import { linkProgramsExcept } from './path-without.js';

const TOOLCHAINS = ['cargo', 'rustc', 'rustup', 'go'];

/**
 * Packs the checkout and installs it as someone with no Rust or Go would.
 * @param {string} scratch an empty folder outside the checkout
 * @returns the settings that point the browser tests at the install
 */
export async function installTarball(scratch) {
  await step('Packing', () => runNpm(['pack', '--loglevel=error', '--pack-destination', scratch]));
  const tarball = join(scratch, ...readdirSync(scratch));

  const PATH = join(scratch, 'bin');
  linkProgramsExcept(PATH, process.env.PATH ?? '', TOOLCHAINS);

  const cwd = join(scratch, 'install');
  mkdirSync(cwd);
  const args = ['install', '--prefix', cwd, '--prefer-offline', '--loglevel=error', tarball];
  await step('Installing the tarball', () => runNpm(args, { cwd, env: { PATH } }));

  return { PATH, ORRERY_COMMAND: join(cwd, 'node_modules/.bin/orrery'), ORRERY_TARBALL: tarball };
}
