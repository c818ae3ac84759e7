import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { systemErrorCode } from '@/lib/text/system-error';
import { CommandError } from './command-error';

export const READ_FAULTS = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
]);

/** One byte past the limit is enough to tell that a file, or an endless pipe, is over it. */
export async function readUpTo(path: string, limit: number): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: limit }));
  } catch (error) {
    const cause = READ_FAULTS.get(systemErrorCode(error)) ?? String(error);
    throw new CommandError(`Cannot read ${path}: ${cause}.`);
  }
}
