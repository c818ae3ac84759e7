import type { NftRef } from '@/lib/chain/cw721';
import { expiresAt } from '@/lib/chain/expiration';
import { toBase64, toJsonBytes } from '@/lib/text/bytes';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from '../generated/collection';

const call: Execute<ExecuteMsg> = execute;

export function transferNft({ contract, tokenId }: NftRef, from: string, to: string): Message {
  return call(contract, from, { transfer_nft: { recipient: to, token_id: tokenId } });
}

export function sendNft({ contract, tokenId }: NftRef, from: string, to: string, hook: object) {
  const msg = toBase64(toJsonBytes(hook));
  return call(contract, from, { send_nft: { contract: to, token_id: tokenId, msg } });
}

export function burnNft({ contract, tokenId }: NftRef, owner: string): Message {
  return call(contract, owner, { burn: { token_id: tokenId } });
}

/** `one` is this NFT. `all` is every NFT that the owner has in its collection, now or later. */
export type Scope = 'one' | 'all';

export function approve(
  { contract, tokenId }: NftRef,
  owner: string,
  { spender, scope, until }: { spender: string; scope: Scope; until: number | undefined },
): Message {
  const expires = expiresAt(until);
  return scope === 'one'
    ? call(contract, owner, { approve: { spender, token_id: tokenId, expires } })
    : call(contract, owner, { approve_all: { operator: spender, expires } });
}

export function revoke(
  { contract, tokenId }: NftRef,
  owner: string,
  spender: string,
  scope: Scope,
) {
  return scope === 'one'
    ? call(contract, owner, { revoke: { spender, token_id: tokenId } })
    : call(contract, owner, { revoke_all: { operator: spender } });
}
