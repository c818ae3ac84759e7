import * as v from 'valibot';

const MAX_TEXT_LENGTH = 2_000;

export const text = v.pipe(
  v.string('expected text'),
  v.trim(),
  v.nonEmpty('is empty'),
  // Names are printed in terminals, where such characters could rewrite what is on screen.
  v.regex(/^\P{Cc}*$/u, 'has a line break or another control character in it'),
  v.maxLength(MAX_TEXT_LENGTH, `is over ${MAX_TEXT_LENGTH} characters`),
);

export const flag = v.optional(v.boolean('expected true or false'), false);

export const DENOM_PATTERN = '[a-zA-Z][a-zA-Z0-9/:._-]{2,127}';

function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url);
  } catch {
    return undefined;
  }
}

/** An http(s) base address, without a trailing slash. */
export const endpoint = v.pipe(
  text,
  v.check(
    (url) => /^https?:\/\//i.test(url) && parseUrl(url) !== undefined,
    'expected an address that starts with https:// or http://',
  ),
  v.check(
    (url) => !parseUrl(url)?.username && !parseUrl(url)?.password,
    'must not hold a user name or password, because the file is public',
  ),
  v.transform((url) => new URL(url).href.replace(/\/+$/, '')),
);

export function isLoopback(url: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(parseUrl(url)?.hostname ?? '');
}

/** The position of the first value that an earlier one equals, or -1. */
export function firstRepeat(values: readonly string[]): number {
  const seen = new Set<string>();
  return values.findIndex((value) => seen.size === seen.add(value).size);
}

type Refuse = (path: [string, ...(string | number)[]], message: string) => void;

/** A rule over several fields, which says where each mistake is. */
export function crossCheck<Value>(rule: (value: Value, refuse: Refuse) => void) {
  const step = (key: string | number): v.UnknownPathItem => {
    return { type: 'unknown', origin: 'value', input: undefined, key, value: undefined };
  };
  return v.rawCheck<Value>(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    rule(dataset.value, ([first, ...rest], message) =>
      addIssue({ message, path: [step(first), ...rest.map(step)] }),
    );
  });
}
