import * as v from 'valibot';
import { assetOf } from '@/lib/amount/amount';
import { queryContract, type Query } from '@/lib/chain/contract';
import { unanswered } from '@/lib/chain/errors';
import { expectKind } from '@/lib/chain/expect-kind';
import { expirationSchema, type Expiration } from '@/lib/chain/expiration';
import { identifyContract } from '@/lib/chain/identify-contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import type { Page } from '@/lib/chain/pages';
import type { Rpc } from '@/lib/chain/rpc';
import { toNanos } from '@/lib/text/chain-time';
import { batchSchema, wireCount, type Batch } from './batch';
import { dialectOf } from './dialect';
import type { QueryMsg } from './generated';
import type { Vesting } from './vesting';

/** The most that a list gives, and that one `claim_all` pays from. */
export const MOST_BATCHES = 30;

const ask: Query<QueryMsg> = queryContract;

const configSchema = v.object({
  recipient: v.object({ address: v.string(), msg: v.nullish(v.string()) }),
  denom: v.string(),
  // Dropped in 3.0.3, from which any number of batches is taken.
  is_multi_batch_enabled: v.optional(v.boolean(), true),
});

/** Later originals give an offer's end as a bare number of milliseconds. */
const endInMillis = v.pipe(
  wireCount,
  v.transform((millis): Expiration => ({ at_time: toNanos(millis) })),
);

const offerSchema = v.object({
  potential_owner: v.nullish(v.string()),
  expiration: v.nullish(v.union([expirationSchema, endInMillis]), { never: {} }),
});

/** What ours and the original answer once they are disowned. */
const NOBODY = ['', 'null'];

export async function readSettings(rpc: Rpc, address: string) {
  const [config, { owner }, request] = await Promise.all([
    ask(rpc, address, { config: {} }, configSchema),
    ask(rpc, address, { owner: {} }, v.object({ owner: v.string() })),
    ask(rpc, address, { ownership_request: {} }, offerSchema).catch(unanswered),
  ]);
  return {
    recipient: config.recipient.address,
    owner: NOBODY.includes(owner) ? undefined : owner,
    offer: request?.potential_owner
      ? { to: request.potential_owner, ends: request.expiration }
      : undefined,
    denom: config.denom,
    takesManyBatches: config.is_multi_batch_enabled,
    callsRecipient: Boolean(config.recipient.msg),
  };
}

export async function readVesting(rpc: Rpc, address: string): Promise<Vesting> {
  const [{ denom, ...settings }, answer, code] = await Promise.all([
    readSettings(rpc, address).catch(expectKind('vesting contract', address)),
    ask(rpc, address, { version: {} }, v.object({ version: v.string() })).catch(unanswered),
    identifyContract(rpc, 'vesting', address).catch(unanswered),
  ]);
  await learnAssets(rpc, [denom]);
  return {
    ...settings,
    address,
    asset: assetOf(rpc.chain, denom),
    isOurs: code?.artifact === 'vesting',
    admin: code?.admin,
    version: answer?.version.slice(0, 64),
    dialect: dialectOf(answer?.version),
  };
}

export const readBatch = (rpc: Rpc, address: string, id: number): Promise<Batch> =>
  ask(rpc, address, { batch: { id } }, batchSchema);

export async function listBatches(
  rpc: Rpc,
  address: string,
  after?: number,
): Promise<Page<Batch, number>> {
  const query = { batches: { start_after: after, limit: MOST_BATCHES } };
  const answer = await ask(rpc, address, query, v.array(batchSchema));
  // A contract that ignores `start_after` would go on for ever.
  const items = answer.filter(({ id }) => id > (after ?? 0));
  return { items, next: items.length < MOST_BATCHES ? undefined : items.at(-1)?.id };
}

/** A contract's first batches, and whether they are all that it has. */
export interface Batches {
  items: readonly Batch[];
  isAll: boolean;
}

export async function readBatches(rpc: Rpc, address: string, pages = 10): Promise<Batches> {
  const items: Batch[] = [];
  for (let left = pages; left > 0; left--) {
    const page = await listBatches(rpc, address, items.at(-1)?.id);
    items.push(...page.items);
    if (page.next === undefined) return { items, isAll: true };
  }
  return { items, isAll: false };
}
