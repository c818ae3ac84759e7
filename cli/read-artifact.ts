import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ReadArtifact } from '@/lib/deploy/messages';
import { PACKAGE_ROOT } from './package-root';

export const readArtifact: ReadArtifact = (file) =>
  readFile(join(PACKAGE_ROOT, 'public/wasm', file));
