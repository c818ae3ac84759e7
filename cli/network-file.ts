import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Network } from '@/config/network';
import { MAX_NETWORK_FILE_BYTES, NetworkFileError, readNetworkFile } from '@/config/read-network';
import { CommandError, systemErrorCode } from './command-error';

const READ_FAULTS = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
]);

/** One byte past the limit is enough to tell that a file, or an endless pipe, is over it. */
async function readUpTo(path: string, limit: number): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: limit }));
  } catch (error) {
    const cause = READ_FAULTS.get(systemErrorCode(error)) ?? String(error);
    throw new CommandError(`Cannot read ${path}: ${cause}.`);
  }
}

export async function loadNetworkFile(path: string): Promise<Network> {
  const bytes = await readUpTo(path, MAX_NETWORK_FILE_BYTES);
  try {
    return readNetworkFile(bytes);
  } catch (error) {
    if (!(error instanceof NetworkFileError)) throw error;
    throw new CommandError(`${path} is not a valid network file.\n${error.message}`);
  }
}
