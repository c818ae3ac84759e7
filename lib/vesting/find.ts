import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { findAmongSiblings } from '@/lib/chain/siblings';
import { readSettings } from './queries';
import { rolesOf } from './vesting';

/** The contracts that a person owns, is paid by or has been offered. */
export function findVestings(
  rpc: Rpc,
  person: string,
  known: readonly string[],
  cursor?: Uint8Array,
): Promise<Page<string, Uint8Array>> {
  const search = { listed: rpc.chain.contracts.vesting, known, cursor };
  return findAmongSiblings(
    rpc,
    search,
    async (address) => rolesOf(await readSettings(rpc, address), person).length > 0,
  );
}
