import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Searched for, because this code runs from its own folder and also from a bundle. */
function checkoutAbove(path: string): string {
  const folder = dirname(path);
  if (folder === path) throw new Error('The real nodes run only from a checkout of Orrery.');
  return existsSync(join(folder, 'package.json')) ? folder : checkoutAbove(folder);
}

export const CHECKOUT = checkoutAbove(fileURLToPath(import.meta.url));
