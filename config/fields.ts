import * as z from 'zod/mini';

const MAX_TEXT_LENGTH = 2_000;

export const text = z
  .string({ error: ({ input }) => (input === undefined ? 'is missing' : 'expected text') })
  .check(
    z.trim(),
    z.minLength(1, { error: 'is empty', abort: true }),
    z.maxLength(MAX_TEXT_LENGTH, { error: `is over ${MAX_TEXT_LENGTH} characters`, abort: true }),
  );

export const flag = z._default(z.boolean('expected true or false'), false);

export const DENOM_PATTERN = '[a-zA-Z][a-zA-Z0-9/:._-]{2,127}';

function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url);
  } catch {
    return undefined;
  }
}

/** An http(s) base address, without a trailing slash. */
export const endpoint = text.check(
  z.refine((url) => /^https?:\/\//i.test(url) && parseUrl(url) !== undefined, {
    error: 'expected an address that starts with https:// or http://',
    abort: true,
  }),
  z.refine((url) => !parseUrl(url)?.username && !parseUrl(url)?.password, {
    error: 'must not hold a user name or password, because the file is public',
    abort: true,
  }),
  z.overwrite((url) => new URL(url).href.replace(/\/+$/, '')),
);

export function isLoopback(url: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(parseUrl(url)?.hostname ?? '');
}
