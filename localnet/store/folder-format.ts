import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { StartError } from '../start-error';

export const FORMAT_VERSION = 1;

const FORMAT = 'orrery-localnet';
const MARKER = 'format.json';
const MARKER_DRAFT = 'format.json.draft';
/** What an operating system or an interrupted first start leaves in a folder that is still empty. */
const LITTER = [MARKER_DRAFT, '.DS_Store', 'Thumbs.db', 'desktop.ini', 'lost+found'];

const markerSchema = v.object({
  format: v.literal(FORMAT),
  version: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
});

function storedVersion(folder: string): number | undefined {
  const marker = readFileSync(join(folder, MARKER), 'utf8');
  try {
    return v.parse(markerSchema, JSON.parse(marker)).version;
  } catch {
    return undefined;
  }
}

/** Marks a new or empty folder as ours, and refuses any other that this release cannot read. */
export function ensureFormat(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const names = readdirSync(folder).filter((name) => !LITTER.includes(name));

  if (names.length === 0) {
    const marker = JSON.stringify({ format: FORMAT, version: FORMAT_VERSION });
    writeFileSync(join(folder, MARKER_DRAFT), `${marker}\n`, { flush: true });
    renameSync(join(folder, MARKER_DRAFT), join(folder, MARKER));
    return;
  }

  const version = names.includes(MARKER) ? storedVersion(folder) : undefined;
  if (version === undefined) {
    throw new StartError(
      `${folder} holds something other than a local network. Choose a new or empty folder with --data.`,
    );
  }
  if (version > FORMAT_VERSION) {
    throw new StartError(
      `${folder} was written by a newer Orrery (format ${version}; this one reads ${FORMAT_VERSION}). ` +
        'Update Orrery, or choose another folder with --data.',
    );
  }
}
