import * as v from 'valibot';
import { chainName } from '@/config/network';
import { nullIfAbsent, queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import type { QueryMsg } from './generated/manager';

export const MAX_ACCOUNTS = 10;

export interface Account {
  chainId: string;
  address: string;
}

export interface Did {
  id: string;
  controller: string;
  /** The controller's is the first. */
  accounts: Account[];
}

const didAnswer = v.nullable(
  v.object({
    controller: v.string(),
    accounts: v.array(v.object({ chain_id: v.string(), address: v.string() })),
  }),
);

export async function readDid(rpc: Rpc, manager: string, id: string): Promise<Did | null> {
  const query: QueryMsg = { did: { did_id: id } };
  const did = await queryContract(rpc, manager, query, didAnswer);
  if (!did) return null;
  const accounts = did.accounts.map(({ chain_id: chainId, address }) => ({ chainId, address }));
  return { id, controller: did.controller, accounts };
}

/** The DID that an address is linked to now. */
export async function findDidId(rpc: Rpc, manager: string, { chainId, address }: Account) {
  const query: QueryMsg = { did_id_by_address: { address, chain_id: chainId } };
  const answer = v.object({ did_id: v.string() });
  return (await queryContract(rpc, manager, query, answer).catch(nullIfAbsent))?.did_id ?? null;
}

export const addressesOn = ({ accounts }: Did, chainId: string): string[] =>
  accounts.filter((account) => account.chainId === chainId).map(({ address }) => address);

/** Its id, if the network does not list it. */
export function nameOfChain(rpc: Rpc, chainId: string): string {
  const known = chainId === rpc.chain.chainId ? rpc : rpc.peer(chainId);
  return known ? chainName(known.chain) : chainId;
}
