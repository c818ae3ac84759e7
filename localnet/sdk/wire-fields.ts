import * as v from 'valibot';

const MAX_U64 = 2n ** 64n - 1n;

export type Schema<Value> = v.GenericSchema<unknown, Value>;
export type FieldsOf<Shape extends v.ObjectEntries> = v.InferOutput<
  v.ObjectSchema<Shape, undefined>
>;

/** Valibot's own object schemas also take a list. */
export const jsonObject = v.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'expected object',
);

/** An absent field is judged by its own schema, so that the refusal says what belongs there. */
export function objectOf<Shape extends v.ObjectEntries>(shape: Shape): Schema<FieldsOf<Shape>> {
  const absent = Object.fromEntries(Object.keys(shape).map((name) => [name, undefined]));
  return v.pipe(
    jsonObject,
    v.transform((given): unknown => ({ ...absent, ...given })),
    v.object(shape),
  );
}

export const base64Bytes = v.pipe(
  v.string(),
  v.check(
    (text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text),
    'illegal base64 data',
  ),
  v.transform((text): Uint8Array => Buffer.from(text, 'base64')),
);

export const hexBytes = v.pipe(
  v.string(),
  v.check((text) => text.length % 2 === 0 && /^[0-9a-f]*$/i.test(text), 'invalid hexadecimal data'),
  v.transform((text): Uint8Array => Buffer.from(text, 'hex')),
);

/** A JSON number that is exactly a whole one, or text that matches `digits`. */
export function wholeNumber(digits: RegExp) {
  return v.custom<number | string>(
    (value) => Number.isSafeInteger(value) || (typeof value === 'string' && digits.test(value)),
    'expected a whole number',
  );
}

export const u64 = v.pipe(
  wholeNumber(/^\d{1,20}$/),
  v.transform((value) => BigInt(value)),
  v.minValue(0n, 'must not be negative'),
  v.maxValue(MAX_U64, 'is too large'),
);

/** The first thing wrong with a value, with the path to it. */
export function firstIssue([issue]: [v.BaseIssue<unknown>, ...v.BaseIssue<unknown>[]]): string {
  const isPlainType = ['string', 'number', 'array'].includes(issue.type);
  const problem = isPlainType ? `expected ${issue.type}` : issue.message;
  const path = v.getDotPath(issue);
  return path ? `${path}: ${problem}` : problem;
}
