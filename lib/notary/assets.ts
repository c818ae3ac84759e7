import * as v from 'valibot';
import { wireDecimal } from '@/lib/amount/decimal';
import { nullIfAbsent, queryContract } from '@/lib/chain/contract';
import { pageAfter, type Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { coinFields } from '@/lib/chain/schemas';
import { wireInteger } from '@/lib/chain/wire';
import type { QueryMsg } from './generated/notary';
import { STATUSES } from './life-cycle';
import { currencyValueSchema } from './money';

const PAGE_SIZE = 20;

const status = v.picklist(STATUSES);

const checkSchema = v.object({
  app_addr: v.string(),
  route_id: v.number(),
  route_admin: v.string(),
  issuer: v.string(),
  issuer_key: v.string(),
});

const assetAnswer = v.object({
  notarised_asset: v.object({
    asset_invoice: v.object({
      owner: v.string(),
      status,
      odp_hash: v.string(),
      issuance_id: v.nullish(v.string()),
      currency_value: currencyValueSchema,
      expiration: v.number(),
      notarise_proxy: v.string(),
    }),
  }),
  record: v.object({
    notary_info_id: v.number(),
    notary_info_admin: v.string(),
    odp_admin: v.string(),
    discount_rate: wireDecimal,
    fee: v.object(coinFields),
    notarised_at: v.number(),
    height: v.number(),
    supply: wireInteger,
    caller_check: v.nullish(checkSchema, null),
    asset_check: v.nullish(checkSchema, null),
    by_authority: v.boolean(),
    history: v.array(v.object({ status, time: v.number() })),
  }),
});

const listAnswer = v.object({
  notarised_assets: v.array(v.object({ asset_id: v.string(), ...assetAnswer.entries })),
});

/** Times are seconds since 1970. */
function toAsset(id: string, { notarised_asset, record }: v.InferOutput<typeof assetAnswer>) {
  const invoice = notarised_asset.asset_invoice;
  return {
    id,
    status: invoice.status,
    documentHash: invoice.odp_hash,
    value: invoice.currency_value,
    maturity: invoice.expiration,
    discountRate: record.discount_rate,
    owner: invoice.owner,
    sender: invoice.notarise_proxy,
    issuanceId: invoice.issuance_id ?? undefined,
    admin: record.odp_admin,
    configurationId: record.notary_info_id,
    configurationAdmin: record.notary_info_admin,
    checks: { caller: record.caller_check, asset: record.asset_check },
    byAuthority: record.by_authority,
    fee: record.fee,
    notarisedAt: record.notarised_at,
    height: record.height,
    supply: record.supply,
    history: record.history,
  };
}

export type NotarisedAsset = ReturnType<typeof toAsset>;

/** Takes an id in either letter case, and as a DID. */
export async function readAsset(rpc: Rpc, notary: string, typedId: string) {
  const id = /[\da-f]{64}$/.exec(typedId.toLowerCase())?.[0];
  if (id === undefined) return null;
  const query: QueryMsg = { get_notarised_asset: { asset_id: id } };
  const found = await queryContract(rpc, notary, query, assetAnswer).catch(nullIfAbsent);
  return found && toAsset(id, found);
}

type Which = { owner?: string } | { documentHash: string };

/** Newest first. A document's records start with the authority's own, then go oldest first. */
export async function listAssets(
  rpc: Rpc,
  notary: string,
  which: Which,
  after?: string,
): Promise<Page<NotarisedAsset>> {
  const page = { start_after: after, limit: PAGE_SIZE };
  const query: QueryMsg =
    'documentHash' in which
      ? { get_assets_by_document: { odp_hash: which.documentHash, ...page } }
      : { get_notarised_assets: { owner: which.owner, ...page } };
  const { notarised_assets } = await queryContract(rpc, notary, query, listAnswer);
  const items = notarised_assets.map((entry) => toAsset(entry.asset_id, entry));
  return pageAfter(items, ({ id }) => id, after);
}

const holdersAnswer = v.object({
  holders: v.array(v.object({ address: v.string(), amount: wireInteger })),
});

export async function listHolders(rpc: Rpc, notary: string, id: string, after?: string) {
  const query: QueryMsg = { get_holders: { asset_id: id, start_after: after, limit: PAGE_SIZE } };
  const { holders } = await queryContract(rpc, notary, query, holdersAnswer);
  return pageAfter(holders, ({ address }) => address, after);
}

export async function readHolding(rpc: Rpc, notary: string, id: string, address: string) {
  const query: QueryMsg = { get_balance: { asset_id: id, address } };
  return (await queryContract(rpc, notary, query, v.object({ amount: wireInteger }))).amount;
}
