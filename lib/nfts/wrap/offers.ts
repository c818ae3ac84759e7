import * as v from 'valibot';
import { fromCoin, type Amount } from '@/lib/amount/amount';
import { queryContract } from '@/lib/chain/contract';
import type { NftRef } from '@/lib/chain/cw721';
import type { Contract } from '@/lib/chain/identify-contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import { pageAfter, type Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { coinFields } from '@/lib/chain/schemas';
import { listNfts } from '../collection/queries';
import type { QueryMsg } from '../generated/wrapped-collection';
import { NFTS_PER_PAGE } from '../limits';

/** As an agreement's purchaser, this lets anyone buy. */
export const ANYONE = '*';

/** A transfer agreement: the owner's standing offer to sell a wrapped NFT. */
export interface Offer {
  nft: NftRef;
  price: Amount;
  /** With none, anyone can buy. */
  buyer: string | undefined;
}

export const agreementFields = {
  amount: v.strictObject(coinFields),
  purchaser: v.string(),
};
const agreementSchema = v.object(agreementFields);

export async function toOffer(
  rpc: Rpc,
  nft: NftRef,
  agreement: v.InferOutput<typeof agreementSchema>,
) {
  await learnAssets(rpc, [agreement.amount.denom]);
  const buyer = agreement.purchaser === ANYONE ? undefined : agreement.purchaser;
  return { nft, price: fromCoin(rpc.chain, agreement.amount), buyer };
}

export async function readOffer(rpc: Rpc, nft: NftRef): Promise<Offer | null> {
  const query: QueryMsg = { transfer_agreement: { token_id: nft.tokenId } };
  const agreement = await queryContract(rpc, nft.contract, query, v.nullable(agreementSchema));
  return agreement && toOffer(rpc, nft, agreement);
}

export function readArchived(rpc: Rpc, nft: NftRef): Promise<boolean> {
  const query: QueryMsg = { is_archived: { token_id: nft.tokenId } };
  return queryContract(rpc, nft.contract, query, v.boolean());
}

/** The original has no list of them, so each NFT of a page is asked. */
async function scanOffers(rpc: Rpc, collection: string, after: string | undefined) {
  const { items, next } = await listNfts(rpc, collection, undefined, after);
  const offers = await Promise.all(items.map((nft) => readOffer(rpc, nft)));
  return { items: offers.filter((offer) => offer !== null), next };
}

export async function listOffers(
  rpc: Rpc,
  { address, artifact }: Pick<Contract, 'address' | 'artifact'>,
  after?: string,
): Promise<Page<Offer>> {
  if (artifact !== 'wrapped_collection') return scanOffers(rpc, address, after);

  const query: QueryMsg = { list_agreements: { start_after: after, limit: NFTS_PER_PAGE } };
  const listed = v.object({ token_id: v.string(), ...agreementFields });
  const answer = await queryContract(
    rpc,
    address,
    query,
    v.object({ agreements: v.array(listed) }),
  );
  const offers = answer.agreements.map((agreement) =>
    toOffer(rpc, { contract: address, tokenId: agreement.token_id }, agreement),
  );
  return pageAfter(await Promise.all(offers), ({ nft }) => nft.tokenId, after);
}
