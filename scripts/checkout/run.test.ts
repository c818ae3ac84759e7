import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';

/** A script whose steps are each a line of JavaScript run in a child process. */
function scriptOf(...steps: string[]) {
  const source = `
    import { run } from '${new URL('run.js', import.meta.url)}';
    import { script } from '${new URL('script.js', import.meta.url)}';
    script(async () => {
      for (const step of ${JSON.stringify(steps)}) await run(process.execPath, ['-e', step]);
      console.log('finished');
    });`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', source]);
  return { child, stdout: text(child.stdout), closed: once(child, 'close') };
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
    const { child, stdout, closed } = scriptOf(
      `process.on('${signal}', () => { console.log('stopping'); process.exit(0); });
     console.log('waiting');
     setTimeout(() => {}, 60_000);`,
      'console.log("next step")',
    );
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    await once(child.stderr, 'data');
    child.kill(signal);

    await closed;
    expect(stderr).toBe('waiting\nstopping\n');
    expect(await stdout).toBe('');
  },
);
