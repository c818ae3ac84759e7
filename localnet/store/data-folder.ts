import { open } from 'lmdb';
import { accessSync, constants } from 'node:fs';
import { join, resolve } from 'node:path';
import { StartError } from '../start-error';
import { ensureFormat } from './folder-format';
import { lockFolder } from './folder-lock';
import { Store, type Database } from './store';

export interface DataFolder {
  store: Store;
  erase(): void;
  close(): Promise<void>;
}

export async function openDataFolder(path: string): Promise<DataFolder> {
  const folder = resolve(path);
  let release: (() => Promise<void>) | undefined;
  try {
    ensureFormat(folder);
    accessSync(folder, constants.W_OK);
    release = await lockFolder(folder);
    const database: Database = open({
      path: join(folder, 'state.mdb'),
      encoding: 'binary',
      keyEncoding: 'binary',
      pageSize: 8_192,
      // A commit returns only once it is on disk.
      overlappingSync: false,
    });
    return {
      store: Store.of(database),
      erase: () => database.clearSync(),
      close: () => database.close().finally(release),
    };
  } catch (error) {
    await release?.();
    if (error instanceof StartError || !(error instanceof Error)) throw error;
    throw new StartError(
      `Cannot write to ${folder} (${error.message}). Choose a writable folder with --data.`,
      { cause: error },
    );
  }
}
