import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { readWholeList } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import type { QueryMsg } from './generated/red-bank';

/** The bank cuts a larger page down to this without saying so. */
const LIMIT = 10;

/** Every entry of one of the bank's lists. Health from only some of them would be wrong. */
export function listAll<Item extends { denom: string }>(
  rpc: Rpc,
  bank: string,
  query: (range: { start_after?: string; limit: number }) => QueryMsg,
  item: v.GenericSchema<unknown, Item>,
): Promise<Item[]> {
  return readWholeList(
    (after) => queryContract(rpc, bank, query({ start_after: after, limit: LIMIT }), v.array(item)),
    ({ denom }) => denom,
  );
}
