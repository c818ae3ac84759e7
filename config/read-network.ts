import * as v from 'valibot';
import { decodeText } from './decode-text';
import { networkSchema, type Network } from './network';

export const MAX_NETWORK_FILE_BYTES = 1_000_000;
const MAX_MISTAKES_SHOWN = 20;

export class NetworkFileError extends Error {
  readonly mistakes: readonly string[];

  constructor(mistakes: readonly string[]) {
    // A mistake can quote the file, and may be printed in a terminal.
    const lines = mistakes.map((mistake) => mistake.replace(/[\p{Cc} ]+/gu, ' '));
    super(lines.join('\n'));
    this.mistakes = lines;
  }
}

function mistakeText({ path, kind, input, message }: v.BaseIssue<unknown>): string {
  const steps = path?.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  const missing = kind === 'schema' && input === undefined;
  return `${steps?.join('').slice(1) ?? 'the file'}: ${missing ? 'is missing' : message}`;
}

export function parseNetwork(json: unknown): Network {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw new NetworkFileError(['A network file is a JSON object with "version" and "chains".']);
  }
  const result = v.safeParse(networkSchema, json, { abortPipeEarly: true });
  if (result.success) return result.output;

  const mistakes = result.issues.map(mistakeText);
  const more = mistakes.length - MAX_MISTAKES_SHOWN;
  throw new NetworkFileError(
    more > 0 ? [...mistakes.slice(0, MAX_MISTAKES_SHOWN), `…and ${more} more.`] : mistakes,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const position = /at position (\d+)/.exec(cause)?.[1];
    const line = position && ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new NetworkFileError([`The file is not valid JSON${line ?? ''}: ${cause}`]);
  }
}

export function readNetworkFile(bytes: Uint8Array): Network {
  if (bytes.length > MAX_NETWORK_FILE_BYTES) {
    throw new NetworkFileError(['The file is over 1 MB, the limit for a network file.']);
  }
  const text = decodeText(bytes)?.trim();
  if (text === undefined) {
    throw new NetworkFileError(['The file is not UTF-8 or UTF-16 text. Save it again as UTF-8.']);
  }
  if (text === '') throw new NetworkFileError(['The file is empty.']);
  return parseNetwork(parseJson(text));
}
