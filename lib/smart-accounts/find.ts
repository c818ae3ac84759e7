import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { findAmongSiblings } from '@/lib/chain/siblings';
import { concerns, readSmartAccount } from './account';

/** The accounts that a person owns or has been offered. */
export function findAccounts(
  rpc: Rpc,
  person: string,
  known: readonly string[],
  cursor?: Uint8Array,
): Promise<Page<string, Uint8Array>> {
  const search = { listed: rpc.chain.contracts.smartAccount, known, cursor };
  return findAmongSiblings(rpc, search, async (address) =>
    concerns(await readSmartAccount(rpc, address), person),
  );
}
