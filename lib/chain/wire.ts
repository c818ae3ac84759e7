import * as v from 'valibot';
import { parseNanos } from '@/lib/text/time';

/** CometBFT writes 64-bit integers as strings. */
export const wireInteger = v.pipe(
  v.string(),
  v.regex(/^\d+$/),
  v.transform((digits) => BigInt(digits)),
);

/** Nanoseconds since 1970. */
export const wireTime = v.pipe(
  v.string(),
  v.check((time) => !Number.isNaN(Date.parse(time))),
  v.transform(parseNanos),
);

/** Go leaves out, or writes as null, a text or a list that is empty. */
export const wireText = v.nullish(v.string(), '');

export const wireList = <Item>(item: v.GenericSchema<unknown, Item>) =>
  v.nullish(v.array(item), []);
