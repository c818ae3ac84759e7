import * as z from 'zod/mini';
import { parseNanos } from '@/lib/text/time';

/** CometBFT writes 64-bit integers as strings. */
export const wireInteger = z.pipe(
  z.string().check(z.regex(/^\d+$/)),
  z.transform((digits) => BigInt(digits)),
);

/** Nanoseconds since 1970. */
export const wireTime = z.pipe(
  z.string().check(z.refine((time) => !Number.isNaN(Date.parse(time)))),
  z.transform(parseNanos),
);

/** Go leaves out, or writes as null, a list that is empty. */
export const wireList = <Item>(item: z.ZodMiniType<Item>) =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  );
