import { createInterface } from 'node:readline';
import { CommandError } from './command-error';

interface Terminal {
  input: NodeJS.ReadableStream;
  output: NodeJS.WritableStream;
}

const TERMINAL: Terminal = { input: process.stdin, output: process.stderr };

export const hasTerminal = () => process.stdin.isTTY;

/** Ctrl-C and Ctrl-D both close a prompt. */
export const stopped = () => new CommandError('Stopped. Nothing was signed.');

export function ask(question: string, { input, output } = TERMINAL): Promise<string> {
  const reader = createInterface({ input, output });
  return new Promise((resolve, reject) => {
    reader.on('close', () => reject(stopped()));
    reader.question(question, (answer) => {
      resolve(answer.trim().toLowerCase());
      reader.close();
    });
  });
}

/**
 * Reads without echo up to an empty line. Stopping at the first line break would leave the rest of
 * a pasted secret to the next prompt or to the shell, which would show it.
 */
export function askHidden(question: string, { input, output } = TERMINAL): Promise<string> {
  // With no output of its own, readline turns the terminal's echo off and shows nothing.
  const reader = createInterface({ input, terminal: true, historySize: 0 });
  output.write(question);
  const lines: string[] = [];
  return new Promise((resolve, reject) => {
    reader.on('close', () => {
      output.write('\n');
      reject(stopped());
    });
    reader.on('line', (line) => {
      lines.push(line.trim());
      // A paste arrives at once, so an empty line inside it is not the last by the time this runs.
      setImmediate(() => {
        if (lines.at(-1) !== '' || reader.line !== '') return;
        resolve(lines.join('\n'));
        reader.close();
      });
    });
  });
}
