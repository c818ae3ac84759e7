import type { IncomingMessage } from 'node:http';
import { HttpError } from './exchange';

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/i;
const EXTENSION_ORIGIN = /^(chrome|moz|safari-web)-extension:\/\/[\w-]+$/;

/**
 * Keeps other websites out, and returns the CORS headers for a caller that may come in. A page can
 * send a GET with no origin, which is why no GET anywhere on this port changes anything.
 */
export function admit(
  { headers, method }: IncomingMessage,
  appOrigins: readonly string[],
): Record<string, string> {
  // A site that points its own name at 127.0.0.1 still sends that name.
  if (!LOOPBACK_HOST.test(headers.host ?? '')) {
    throw new HttpError(403, 'the local network answers only at 127.0.0.1 or localhost');
  }

  const { origin } = headers;
  if (origin === undefined) {
    const fromPage = ['cross-site', 'same-site'].includes(String(headers['sec-fetch-site']));
    if (fromPage && method !== 'GET') {
      throw new HttpError(403, 'another website may not use the local network');
    }
    return {};
  }
  if (!appOrigins.includes(origin) && !EXTENSION_ORIGIN.test(origin)) {
    throw new HttpError(403, `the origin ${origin} may not use the local network`);
  }

  return {
    'access-control-allow-origin': origin,
    ...(method === 'OPTIONS' && {
      'access-control-allow-methods': 'GET, POST',
      'access-control-allow-headers': headers['access-control-request-headers'] ?? 'content-type',
      'access-control-max-age': '7200',
    }),
  };
}
