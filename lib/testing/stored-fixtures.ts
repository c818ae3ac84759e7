import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FIXTURES_FOLDER = join(import.meta.dirname, '../../fixtures');

/** Oldest first. Each set is what one release stored, and none is ever changed. */
export const fixtureSets = () =>
  readdirSync(FIXTURES_FOLDER)
    .filter((name) => /^\d+$/.test(name))
    .sort((a, b) => Number(a) - Number(b));

export const fixtureBytes = (set: string, name: string) =>
  readFileSync(join(FIXTURES_FOLDER, set, name));

export const fixtureJson = (set: string, name: string) =>
  JSON.parse(fixtureBytes(set, name).toString());

/** The word after `orrery/` in a storage key. */
export const kindOf = (key: string) => key.split('/')[1];
