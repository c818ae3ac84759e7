import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Wasmd } from './build';

/** A node's folder: its configuration, its keys and its state. */
export class Home {
  constructor(
    readonly wasmd: Wasmd,
    readonly path: string,
  ) {}

  async run(...args: string[]): Promise<string> {
    const { program, env } = this.wasmd;
    const { stdout } = await promisify(execFile)(program, [...args, '--home', this.path], { env });
    return stdout;
  }

  async edit(configFile: string, change: (text: string) => string): Promise<void> {
    const file = join(this.path, 'config', configFile);
    await writeFile(file, change(await readFile(file, 'utf8')));
  }
}
