import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { CommandError } from '../command-error';
import { PACKAGE_ROOT } from '../package-root';

export interface Pages {
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  close: () => Promise<void>;
}

export function requireBuild(): void {
  if (!existsSync(join(PACKAGE_ROOT, '.next/BUILD_ID'))) {
    throw new CommandError('The app is not built. Run npm start, which builds it first.');
  }
}

/** In dev mode Next adds its hot-reload socket to whichever server the first request came from. */
export async function loadPages({ dev, port }: { dev: boolean; port: number }): Promise<Pages> {
  // Next and React read these as they load.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { default: next } = await import('next');
  const app = next({ dev, dir: PACKAGE_ROOT, hostname: 'localhost', port });
  await app.prepare();
  return { handle: app.getRequestHandler(), close: () => app.close() };
}
