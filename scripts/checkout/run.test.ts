import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/temp-folder';

/** A script whose steps are each a line of JavaScript run in a child process. */
function sourceOf(steps: string[]): string {
  return `
    import { run } from '${new URL('run.js', import.meta.url)}';
    import { script } from '${new URL('script.js', import.meta.url)}';
    script(async () => {
      for (const step of ${JSON.stringify(steps)}) await run(process.execPath, ['-e', step]);
      console.log('finished');
    });`;
}

function start(program: string, args: string[], cwd?: string) {
  const child = spawn(program, args, { cwd });
  return { child, stdout: text(child.stdout), closed: once(child, 'close') };
}

function scriptOf(...steps: string[]) {
  return start(process.execPath, ['--input-type=module', '-e', sourceOf(steps)]);
}

function stepsUntil(signal: NodeJS.Signals): string[] {
  const waiting = `
    process.on('${signal}', () => { console.log('stopping'); process.exit(0); });
    console.log('waiting');
    setTimeout(() => {}, 50_000);`;
  return [waiting, 'console.log("next step")'];
}

/** Sends the signal once the first step is waiting for it, and gives all that was printed. */
async function interrupt(
  { child, stdout, closed }: ReturnType<typeof start>,
  signal: NodeJS.Signals,
) {
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  await once(child.stderr, 'data');
  child.kill(signal);
  await closed;
  return (await stdout) + stderr;
}

test('steps keep off standard output', async () => {
  const { child, stdout } = scriptOf('console.log("noise")');
  expect(await text(child.stderr)).toBe('noise\n');
  expect(await stdout).toBe('finished\n');
});

test('a failed step ends the script with its exit code', async () => {
  const { stdout, closed } = scriptOf('process.exit(7)', '');
  expect(await closed).toEqual([7, null]);
  expect(await stdout).toBe('');
});

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s reaches the step, and no other runs',
  async (signal) => {
    expect(await interrupt(scriptOf(...stepsUntil(signal)), signal)).toBe('waiting\nstopping\n');
  },
);

test('SIGTERM to npm reaches the step', async () => {
  const folder = tempFolder({
    'package.json': JSON.stringify({ scripts: { start: 'node script.mjs' } }),
    'script.mjs': sourceOf(stepsUntil('SIGTERM')),
  });
  const npm = start('npm', ['start', '--silent', '--no-update-notifier'], folder);
  expect(await interrupt(npm, 'SIGTERM')).toBe('waiting\nstopping\n');
});
