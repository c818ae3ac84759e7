import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Network } from '@/config/network';

const POLICY = 'content-security-policy';

/** A person may set endpoints of their own, which the server never learns of. */
const OWN_ENDPOINTS = ['https:', 'http://localhost:*', 'http://127.0.0.1:*'];

/** For every response. Opened as a document, it can run nothing and cannot be framed. */
export function protectResponse(response: ServerResponse): void {
  response
    .setHeader(POLICY, "default-src 'none'; base-uri 'none'; frame-ancestors 'none'")
    .setHeader('X-Frame-Options', 'DENY')
    .setHeader('X-Content-Type-Options', 'nosniff')
    .setHeader('Referrer-Policy', 'no-referrer');
}

/** A policy cannot spell an IPv6 address, and a host with a `;` in it would add a directive. */
function sourceFor({ hostname, port, origin }: URL): string {
  return /^[a-z\d.-]+$/.test(hostname) ? origin : `http://*:${port || 80}`;
}

function plainHttpSources({ chains, devUrl }: Network): string[] {
  return [...chains.flatMap((chain) => chain.rpc), ...(devUrl ? [devUrl] : [])]
    .map((url) => new URL(url))
    .filter(({ protocol }) => protocol === 'http:')
    .map(sourceFor);
}

function pagePolicy(nonce: string, network: Network, dev: boolean): string {
  // React rebuilds the server's stack traces with `eval`, and hot reload has a socket.
  const devOnly = (...sources: string[]) => (dev ? sources : []);
  const directives = {
    'default-src': ["'self'"],
    'script-src': ["'self'", `'nonce-${nonce}'`, "'wasm-unsafe-eval'", ...devOnly("'unsafe-eval'")],
    // React renders `style` attributes, which no nonce can cover.
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'https:', 'data:', 'blob:'],
    'connect-src': ["'self'", ...OWN_ENDPOINTS, ...plainHttpSources(network), ...devOnly('ws:')],
    'object-src': ["'none'"],
    'frame-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
    'frame-ancestors': ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => [name, ...new Set(sources)].join(' '))
    .join('; ');
}

/**
 * Lets a page run its own scripts and no others. Next and the root layout take the nonce from the
 * request's headers, so whatever the client sent in those is replaced.
 */
export function protectPage(
  request: IncomingMessage,
  response: ServerResponse,
  { network, dev }: { network: Network; dev: boolean },
): void {
  const nonce = randomBytes(18).toString('base64');
  const policy = pagePolicy(nonce, network, dev);
  request.headers[POLICY] = policy;
  request.headers['x-nonce'] = nonce;
  response.setHeader(POLICY, policy);
}
