import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** Puts the program that `serveInChild` runs in a folder, and gives its path. */
export async function buildServer(folder: string) {
  const modules = join(import.meta.dirname, '../../node_modules');
  await symlink(modules, join(folder, 'node_modules'), 'junction');
  const outfile = join(folder, 'serve.mjs');
  await build({
    entryPoints: [join(import.meta.dirname, 'serve.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['lmdb'],
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  return outfile;
}

/** A local network with nothing deployed, in a process that can be killed. */
export async function serveInChild(program: string, dataDir: string) {
  const child = spawn(process.execPath, [program, dataDir], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  for await (const url of createInterface(child.stdout)) return { url, kill };
  throw new Error('the local network exited before it was ready');
}
