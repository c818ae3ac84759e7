import { ROOT } from './root.js';
import { ScriptError } from './script.js';

/**
 * Bundles TypeScript for Node.
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<string[]>} the files written, relative to the checkout
 */
export async function bundle(options) {
  const { build, stop } = await import('esbuild');
  try {
    const { metafile } = await build({
      absWorkingDir: ROOT,
      bundle: true,
      platform: 'node',
      target: 'node20.19',
      format: 'esm',
      logLevel: 'warning',
      ...options,
      metafile: true,
    });
    return Object.keys(metafile.outputs);
  } catch (error) {
    const reported = error instanceof Error && 'errors' in error;
    throw reported ? new ScriptError('Bundling failed. The errors are above.') : error;
  } finally {
    await stop();
  }
}
