import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

/**
 * Fills `folder` with links to every program on `path` but the hidden ones, to stand in for that
 * path. Leaving out whole folders would not do, as Debian keeps cargo beside the shell.
 * @param {string} folder
 * @param {string} path
 * @param {readonly string[]} hidden
 */
export function linkProgramsExcept(folder, path, hidden) {
  mkdirSync(folder);
  const taken = new Set(hidden);
  for (const source of path.split(delimiter).filter((entry) => existsSync(entry))) {
    for (const name of readdirSync(source).filter((program) => !taken.has(program))) {
      taken.add(name);
      symlinkSync(resolve(source, name), join(folder, name));
    }
  }
}
