import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';

/**
 * @param {string} file
 * @param {string} source
 */
export async function formatted(file, source) {
  return format(source, { ...(await resolveConfig(file)), filepath: file });
}

/**
 * @param {string} file
 * @param {string} source
 */
export async function writeFormatted(file, source) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, await formatted(file, source));
}
