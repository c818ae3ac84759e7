import * as v from 'valibot';
import { bigCoinFields } from '@/lib/chain/schemas';

export const coinSchema = v.object(bigCoinFields);

/** As much of a list as the manager and the pools give at once. */
export const range = (start_after: unknown) => ({ start_after, limit: 30 });
