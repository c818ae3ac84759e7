import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openDataFolder } from '../store/data-folder';

/** An empty store that is removed when the test ends. */
export async function temporaryStore() {
  const path = await mkdtemp(join(tmpdir(), 'orrery-'));
  const folder = await openDataFolder(path);
  onTestFinished(() => folder.close().then(() => rm(path, { recursive: true })));
  return folder.store;
}
