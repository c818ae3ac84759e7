import { readOwnership } from '@/lib/chain/ownership';
import type { Rpc } from '@/lib/chain/rpc';

/** Of the staking or the rewards contract. Null once it has been given up. */
export async function readOwner(rpc: Rpc, contract: string): Promise<string | null> {
  return (await readOwnership(rpc, contract)).owner;
}
