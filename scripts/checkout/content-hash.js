import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string | Uint8Array} content */
export function sha256(content) {
  return createHash('sha256').update(content).digest('hex');
}

/**
 * The files at or under `paths`, relative to `root` with forward slashes, in a fixed order. A path
 * that does not exist has none, and hidden entries, which editors leave behind, are passed over.
 * @param {string} root
 * @param {readonly string[]} paths
 * @returns {string[]}
 */
export function listFiles(root, paths) {
  return [...paths].sort().flatMap((path) => {
    const entry = statSync(join(root, path), { throwIfNoEntry: false });
    if (!entry) return [];
    if (!entry.isDirectory()) return [path];
    const children = readdirSync(join(root, path)).filter((name) => !name.startsWith('.'));
    return listFiles(
      root,
      children.map((name) => `${path}/${name}`),
    );
  });
}

/**
 * Covers names and contents, but not times, line endings or where `root` is.
 * @param {string} root
 * @param {readonly string[]} files
 */
export function hashFiles(root, files) {
  const entries = files.map((file) => {
    const content = readFileSync(join(root, file), 'latin1').replaceAll('\r\n', '\n');
    return [file, sha256(content)];
  });
  return sha256(JSON.stringify(entries));
}
