import * as v from 'valibot';
import { wireInteger } from './wire';

// Fields and not objects, since an answer may have more of them and a message under review may not.

/** A `Coin`, whose amount stays text. */
export const coinFields = { denom: v.string(), amount: v.pipe(v.string(), v.digits()) };

/** A coin whose amount becomes a bigint. */
export const bigCoinFields = { denom: v.string(), amount: wireInteger };

/** A JSON number that parsing cannot have rounded. */
export const wholeNumber = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
