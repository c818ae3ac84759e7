import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { systemErrorCode } from '@/lib/text/system-error';
import { CommandError } from '../command-error';

const WRITE_FAULTS = new Map<unknown, string>([
  ['EEXIST', 'it already exists, and is not the file in --network'],
  ['ENOENT', 'its folder does not exist'],
  ['ENOTDIR', 'its folder does not exist'],
  ['EACCES', 'permission denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
]);

/** As a rerun of a finished deployment finds it. */
async function alreadyHolds(path: string, text: string): Promise<boolean> {
  const entry = await stat(path).catch(() => undefined);
  if (!entry?.isFile() || entry.size !== Buffer.byteLength(text)) return false;
  return (await readFile(path, 'utf8')) === text;
}

/** The network file that a deployment ends with. Only `source` may be replaced by it. */
export class OutFile {
  constructor(
    readonly path: string,
    private readonly source: string | undefined,
  ) {}

  /** Writes for real and takes it back, because permission bits do not tell the whole story. */
  check(text: string): Promise<void> {
    return this.#write(text, 'Nothing was signed. Choose another file with --out.', (trial) =>
      rm(trial),
    );
  }

  save(text: string): Promise<void> {
    const advice = 'The contracts are deployed. Run this again with another --out, at no cost.';
    return this.#write(text, advice, async (written, replaced) => {
      if (replaced) await rename(written, replaced);
    });
  }

  async #replaced(): Promise<string | undefined> {
    if (!this.source) return undefined;
    const resolved = [this.path, this.source].map((path) => realpath(path).catch(() => undefined));
    const [target, source] = await Promise.all(resolved);
    return target === source ? target : undefined;
  }

  async #write(
    text: string,
    advice: string,
    finish: (written: string, replaced: string | undefined) => Promise<void>,
  ): Promise<void> {
    try {
      if (await alreadyHolds(this.path, text)) return;
      const replaced = await this.#replaced();
      if (replaced) await access(replaced, constants.W_OK);
      // A replacement is written beside the file first, so that a crash cannot cost the original.
      const written = replaced ? join(dirname(replaced), `.orrery-${randomUUID()}`) : this.path;
      await writeFile(written, text, { flag: 'wx' });
      await finish(written, replaced);
    } catch (error) {
      const cause = WRITE_FAULTS.get(systemErrorCode(error)) ?? String(error);
      throw new CommandError(`Cannot write ${this.path}: ${cause}. ${advice}`);
    }
  }
}
