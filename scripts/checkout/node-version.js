import { ScriptError } from './script.js';

/**
 * The signing libraries and Vite need `require` of ES modules, which came in 20.19 and 22.12.
 * @param {string} version such as 20.19.0
 */
export function requireNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  throw new ScriptError(
    `Orrery needs Node 20.19 or a later 20, or Node 22.12 or later, and this is ${version}. ` +
      'Get the current release from https://nodejs.org.',
  );
}
