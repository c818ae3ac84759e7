import { fileURLToPath } from 'node:url';

/** Holds `.next` and `public`. Every bundled chunk lies directly in `dist`, as this lies in `cli`. */
export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
