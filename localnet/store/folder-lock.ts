import { open } from 'lmdb';
import { join } from 'node:path';
import { StartError } from '../start-error';

/** A line of LMDB's reader list: pid, thread, and a transaction id where an idle slot has a dash. */
const ACTIVE_READER = /^\s*\d+\s+[0-9a-f]+\s+\d+\s*$/gm;

/**
 * The owner of a folder keeps a read transaction open on an empty database. LMDB ties each reader
 * to a file lock that the system drops when the process dies, so a stale or reused pid never counts.
 * Returns the function that releases the folder.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const owner = open({ path: join(folder, 'owner.mdb'), overlappingSync: false });
  const claim = owner.useReadTransaction();
  const release = () => {
    claim.done();
    return owner.close();
  };

  owner.readerCheck();
  if ([...owner.readerList().matchAll(ACTIVE_READER)].length > 1) {
    await release();
    throw new StartError(
      `${folder} is in use by a local network that is already running. ` +
        'Stop that one, or choose another folder with --data.',
    );
  }
  return release;
}
