import * as v from 'valibot';
import { unanswered } from '@/lib/chain/errors';
import { expirationSchema } from '@/lib/chain/expiration';
import type { Rpc } from '@/lib/chain/rpc';
import type { ContractCall } from '@/lib/tx/describer';
import { releaseSchema, wireCount } from './batch';
import type { Dialect } from './dialect';
import { readVesting } from './queries';
import type { Terms } from './terms';

const terms = { lockup_duration: v.nullish(wireCount, 0), release_amount: releaseSchema };
const newBatchSchema = v.union([
  v.strictObject({ ...terms, release_unit: wireCount }),
  v.strictObject({ ...terms, release_duration: wireCount }),
]);

const claimSchema = v.strictObject({ batch_id: wireCount, number_of_claims: v.nullish(wireCount) });

const claimAllSchema = v.strictObject({
  up_to_time: v.nullish(wireCount),
  limit: v.nullish(wireCount, 10),
});

const ownershipSchema = v.union([
  v.picklist(['accept_ownership', 'revoke_ownership_offer', 'disown']),
  v.strictObject({
    update_owner: v.strictObject({
      new_owner: v.string(),
      expiration: v.nullish(expirationSchema, { never: {} }),
    }),
  }),
]);

/** Strict, so that a message with a field that the review would not show counts as unknown. */
const messageSchema = v.union([
  v.strictObject({ create_batch: newBatchSchema }),
  v.strictObject({ claim: claimSchema }),
  v.strictObject({ claim_all: claimAllSchema }),
  v.strictObject({ ownership: ownershipSchema }),
]);

export type NewBatch = v.InferOutput<typeof newBatchSchema>;
export type Claim = v.InferOutput<typeof claimSchema>;
export type ClaimAll = v.InferOutput<typeof claimAllSchema>;
export type OwnershipChange = v.InferOutput<typeof ownershipSchema>;

/** Nothing unless both the message and the contract that it calls are vesting's. */
export async function readCall(call: ContractCall, rpc: Rpc) {
  const parsed = v.safeParse(messageSchema, call.msg);
  if (!parsed.success) return undefined;
  const vesting = await readVesting(rpc, call.contract).catch(unanswered);
  return vesting && { msg: parsed.output, vesting };
}

export function termsOf(batch: NewBatch, { tick }: Dialect): Terms {
  const period = 'release_unit' in batch ? batch.release_unit : batch.release_duration;
  const { lockup_duration: lockup, release_amount: release } = batch;
  return { lockup: lockup * tick, period: period * tick, release };
}

export function upToOf({ up_to_time: ticks }: ClaimAll, dialect: Dialect | undefined) {
  if (typeof ticks !== 'number') return undefined;
  return dialect ? { time: ticks * dialect.tick, dialect } : 'unknown';
}

/** The batch's size, if exactly the contract's coin is attached. */
export function attachedUnits({ funds }: ContractCall, denom: string): bigint | undefined {
  const [coin, ...others] = funds;
  return coin?.denom === denom && others.length === 0 ? BigInt(coin.amount) : undefined;
}
