import { constants } from 'node:os';

/** A failure whose message is all that a person needs. */
export class ScriptError extends Error {
  /**
   * @param {string} message empty when a child process has already said why
   * @param {number} [exitCode]
   */
  constructor(message, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

/** @param {NodeJS.Signals} signal */
export function exitCodeOf(signal) {
  return 128 + constants.signals[signal];
}

/** @param {() => Promise<void>} main */
export async function script(main) {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    if (error.message) console.error(error.message);
    process.exitCode = error.exitCode;
  }
}
