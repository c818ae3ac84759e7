import { spawn, spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { ROOT } from './root.js';
import { exitCodeOf, ScriptError } from './script.js';
import { onStop } from './stop-signals.js';

/** @typedef {{ cwd?: string, env?: Record<string, string> }} RunOptions */

/** @param {RunOptions} options */
function spawnOptions({ cwd = ROOT, env }) {
  return { cwd, env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env } };
}

/**
 * Runs a program to its end. Stop signals are passed on to it, and then end this script too.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} options
 * @param {import('node:child_process').StdioOptions} stdio
 * @returns {Promise<number>} its exit code
 */
function supervise(program, args, options, stdio) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { ...spawnOptions(options), stdio });
    let stopped = false;
    const stopListening = onStop((signal) => {
      stopped = true;
      child.kill(signal);
    });

    child.on('error', (error) =>
      reject(new ScriptError(`Cannot run ${program}: ${error.message}`)),
    );
    child.on('close', (code, signal) => {
      stopListening();
      const exitCode = signal ? exitCodeOf(signal) : (code ?? 1);
      if (stopped) reject(new ScriptError('', exitCode));
      else resolve(exitCode);
    });
  });
}

/**
 * A step on the way to something else. It prints to standard error, so that standard output
 * belongs to the command that was asked for.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 */
export async function run(program, args, options = {}) {
  const exitCode = await supervise(program, args, options, ['ignore', 2, 2]);
  if (exitCode !== 0) {
    const name = basename(program === process.execPath ? (args[0] ?? program) : program);
    throw new ScriptError(`${name} failed. Its output is above.`, exitCode);
  }
}

/**
 * Like `run`, with the npm that started this script if one did.
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 */
export function runNpm(args, options) {
  const npm = process.env.npm_execpath;
  return npm?.endsWith('npm-cli.js')
    ? run(process.execPath, [npm, ...args], options)
    : run('npm', args, options);
}

/**
 * Like `run`, for a step that has a fallback.
 * @param {string} program
 * @param {readonly string[]} args
 */
export async function succeeds(program, args) {
  return (await supervise(program, args, {}, ['ignore', 2, 2])) === 0;
}

/**
 * Gives a program this script's own streams and exit code.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 */
export async function handOver(program, args, options = {}) {
  const exitCode = await supervise(program, args, options, 'inherit');
  if (exitCode !== 0) throw new ScriptError('', exitCode);
}

/**
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 * @returns {string} its standard output
 */
export function read(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    ...spawnOptions(options),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw new ScriptError(`${basename(program)} failed:\n${error?.message ?? stderr}`);
}

/**
 * Like `read`, for a question whose answer may be that the program is missing or refuses.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 */
export function tryRead(program, args, options) {
  try {
    return read(program, args, options).trim();
  } catch {
    return undefined;
  }
}
