import * as z from 'zod/mini';

const MAX_U64 = 2n ** 64n - 1n;

export const base64Bytes = z.pipe(
  z.string().check(
    z.refine((text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text), {
      error: 'illegal base64 data',
    }),
  ),
  z.transform((text): Uint8Array => Buffer.from(text, 'base64')),
);

export const hexBytes = z.pipe(
  z.string().check(
    z.refine((text) => text.length % 2 === 0 && /^[0-9a-f]*$/i.test(text), {
      error: 'invalid hexadecimal data',
    }),
  ),
  z.transform((text): Uint8Array => Buffer.from(text, 'hex')),
);

/** A 64-bit whole number, written as a JSON number or as text. */
export const u64 = z.pipe(
  z.pipe(
    z.union([z.int(), z.string().check(z.regex(/^\d{1,20}$/))], 'expected a whole number'),
    z.transform((value) => BigInt(value)),
  ),
  z.bigint().check(z.gte(0n, 'must not be negative'), z.lte(MAX_U64, 'is too large')),
);

/** The first thing wrong with a value, with the path to it. */
export function firstIssue({ issues: [issue] }: z.core.$ZodError): string {
  if (!issue) return 'invalid input';
  const problem = issue.code === 'invalid_type' ? `expected ${issue.expected}` : issue.message;
  return issue.path.length > 0 ? `${issue.path.join('.')}: ${problem}` : problem;
}
