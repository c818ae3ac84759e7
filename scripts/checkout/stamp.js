import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashFiles, listFiles } from './content-hash.js';

const STAMP_VERSION = 1;
const TEST_CODE = /\.(test|spec)\.\w+$|(^|\/)testing\//;

/**
 * @typedef {object} Build paths are relative to `root`
 * @property {string} root
 * @property {readonly string[]} inputs files and folders; test code in them does not count
 * @property {string} output a file that every finished build has
 * @property {string} stamp the file that records what the build was made from
 */

/** @param {Build} build */
function stampOf({ root, inputs }) {
  const files = listFiles(root, inputs).filter((file) => !TEST_CODE.test(file));
  return JSON.stringify({ version: STAMP_VERSION, inputs: hashFiles(root, files) });
}

/** @param {Build} build */
export function isStale(build) {
  const stamp = join(build.root, build.stamp);
  if (!existsSync(stamp) || !existsSync(join(build.root, build.output))) return true;
  return readFileSync(stamp, 'utf8') !== stampOf(build);
}

/**
 * A build that fails, is interrupted, or has an input edited while it runs stays stale.
 * @param {Build} build
 * @param {() => Promise<void>} make
 */
export async function rebuildIfStale(build, make) {
  if (!isStale(build)) return;
  const file = join(build.root, build.stamp);
  const stamp = stampOf(build);
  rmSync(file, { force: true });
  await make();
  writeFileSync(file, stamp);
}
