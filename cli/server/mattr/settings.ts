import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '@/config/decode-text';
import { tidy } from '@/lib/mattr/fields';
import { systemErrorCode } from '@/lib/text/system-error';
import { READ_FAULTS } from '../../read-up-to';

export const PREFIX = 'ORRERY_MATTR_';

const MAX_FILE_BYTES = 16_000;

/** `docker run --env-file` keeps the quotes that a shell would take off. */
const unquoted = (text: string) => tidy(text).replace(/^(["'])(.*)\1$/s, '$2');

/** The variables that are set, by their names without the prefix. An empty one is not set. */
export function settingsIn(env: Record<string, string | undefined>): Map<string, string> {
  return new Map(
    Object.entries(env)
      .filter(([name]) => name.startsWith(PREFIX))
      .map(([name, value = '']) => [name.slice(PREFIX.length), unquoted(value)] as const)
      .filter(([, value]) => value !== ''),
  );
}

/** No fault names the path, because a secret is easily put where its path belongs. */
export async function readSecretFile(path: string): Promise<string | { fault: string }> {
  let bytes: Uint8Array;
  try {
    bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
  } catch (error) {
    const code = systemErrorCode(error);
    return { fault: `cannot be read: ${READ_FAULTS.get(code) ?? String(code)}` };
  }
  if (bytes.length > MAX_FILE_BYTES) return { fault: 'names a file of over 16 kB' };
  const text = decodeText(bytes);
  if (text === undefined) return { fault: 'names a file that is not text' };
  return tidy(text) || { fault: 'names an empty file' };
}
