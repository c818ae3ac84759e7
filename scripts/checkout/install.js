import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireNode } from './node-version.js';
import { ROOT } from './root.js';
import { runNpm } from './run.js';
import { step } from './step.js';

/** npm's own record of what it last installed. */
const INSTALLED = 'node_modules/.package-lock.json';

/** Set during a script's own install. That script builds what it needs, so `prepare` does not. */
export const SCRIPT_IS_INSTALLING = 'ORRERY_SCRIPT_IS_INSTALLING';

/** @typedef {{ version?: string, integrity?: string, optional?: boolean }} LockedPackage */

/**
 * @param {string} lockfile
 * @returns {Map<string, LockedPackage> | undefined} by folder; nothing if the file is unreadable
 */
function packagesIn(lockfile) {
  try {
    const packages = new Map(Object.entries(JSON.parse(readFileSync(lockfile, 'utf8')).packages));
    packages.delete('');
    return packages;
  } catch {
    return undefined;
  }
}

/**
 * Whether node_modules matches the lockfile. Optional packages may be absent: most are for other
 * platforms.
 * @param {string} root
 */
export function isInstalled(root) {
  const wanted = packagesIn(join(root, 'package-lock.json'));
  const installed = packagesIn(join(root, INSTALLED));
  if (!wanted || !installed) return false;

  const nothingLacks = [...wanted].every(
    ([folder, { optional }]) => optional || installed.has(folder),
  );
  const nothingDiffers = [...installed].every(([folder, { version, integrity }]) => {
    const locked = wanted.get(folder);
    const same = locked?.version === version && locked?.integrity === integrity;
    return same && existsSync(join(root, folder));
  });
  return nothingLacks && nothingDiffers;
}

/** Every script calls this first, and only then imports a package. */
export async function ensureInstalled() {
  requireNode(process.versions.node);
  if (isInstalled(ROOT)) return;

  // `npm ci` starts by deleting node_modules, which is a waste when one package has changed.
  const command = existsSync(join(ROOT, INSTALLED)) ? ['install', '--no-save'] : ['ci'];
  // Bundled packages are dev dependencies. The log level undoes an inherited `npm run -s`.
  const args = [...command, '--include=dev', '--include=optional', '--loglevel=error'];
  const options = { env: { [SCRIPT_IS_INSTALLING]: '1' } };
  await step('Installing packages', () => runNpm(args, options));
}
