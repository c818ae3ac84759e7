import { isIP, isIPv6 } from 'node:net';
import { InvalidArgumentError } from 'commander';
import { httpUrl } from '@/lib/text/http-url';

const MAX_PORT = 65_535;

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_PORT) {
    throw new InvalidArgumentError(`Give a port from 1 to ${MAX_PORT}, or 0 for any free one.`);
  }
  return Number(text);
}

/** An unset shell variable gives an empty path, which would mean the working directory. */
export function parsePath(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give a path.');
  return text;
}

export function parseInterval(text: string): number {
  if (!/^\d{1,4}$/.test(text) || Number(text) < 1 || Number(text) > 3_600) {
    throw new InvalidArgumentError('Give a whole number of seconds, from 1 to 3600.');
  }
  return Number(text);
}

export function parseHost(text: string): string {
  if (text === 'localhost') return '127.0.0.1';
  if (isIP(text) === 0) {
    throw new InvalidArgumentError(
      'Give an IP address of this computer, or 0.0.0.0 for all of them.',
    );
  }
  return text;
}

export function originOf(port: number, host = 'localhost'): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function parseOrigin(text: string): string {
  const url = httpUrl(text);
  if (!url || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError('Give an origin with no path, such as http://localhost:3000.');
  }
  return url.origin;
}

export function loopbackOrigins(port: number): string[] {
  return ['localhost', '127.0.0.1'].map((host) => new URL(`http://${host}:${port}`).origin);
}
