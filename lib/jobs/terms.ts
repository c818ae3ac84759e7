import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { toUtf8 } from '@/lib/text/bytes';

/** Amounts are in `fee_denom`, and rates in percent. */
const termsSchema = v.object({
  fee_denom: v.string(),
  ...v.entriesFromList(
    [
      'account_code_id',
      'minimum_reward',
      'cancellation_fee_rate',
      'creation_fee_min',
      'creation_fee_max',
      'queue_size_left',
      'queue_size_right',
      'maintenance_fee_min',
      'maintenance_fee_max',
      'duration_days_min',
      'duration_days_max',
      'duration_days_limit',
      'burn_fee_min',
      'burn_fee_rate',
    ],
    wireInteger,
  ),
});

export type Terms = v.InferOutput<typeof termsSchema> & { pending: bigint };

export async function readTerms(rpc: Rpc, jobs: string): Promise<Terms> {
  const stateSchema = v.object({ state: v.object({ q: wireInteger }) });
  const [{ config }, { state }] = await Promise.all([
    queryContract(rpc, jobs, { query_config: {} }, v.object({ config: termsSchema })),
    queryContract(rpc, jobs, { query_state: {} }, stateSchema),
  ]);
  return { ...config, pending: state.q };
}

type Range = [bigint, bigint];

/** Rises in whole steps from `least` at `left`, and is `most` from `right` on. */
function ramp(at: bigint, [left, right]: Range, [least, most]: Range): bigint {
  if (at < left) return least;
  return at >= right ? most : least + ((most - least) / (right - left)) * (at - left);
}

/** The creation, maintenance and burn fees together. They are not refunded. */
export function feesFor(terms: Terms, days: bigint, reward: bigint): bigint {
  const burn = (reward * terms.burn_fee_rate) / 100n;
  return (
    ramp(
      terms.pending,
      [terms.queue_size_left, terms.queue_size_right],
      [terms.creation_fee_min, terms.creation_fee_max],
    ) +
    ramp(
      days,
      [terms.duration_days_min, terms.duration_days_max],
      [terms.maintenance_fee_min, terms.maintenance_fee_max],
    ) +
    (burn > terms.burn_fee_min ? burn : terms.burn_fee_min)
  );
}

export const cancellationFee = (terms: Terms, reward: bigint): bigint =>
  (reward * terms.cancellation_fee_rate) / 100n;

export interface Wording {
  name: string;
  description: string;
  labels: string[];
}

const isOver = (text: string, bytes: number) => toUtf8(text).length > bytes;

export function wordingMistakes({ name, description, labels }: Wording) {
  const tooLong = (text: string, bytes: number) =>
    isOver(text, bytes) ? `That is over ${bytes.toLocaleString('en-US')} bytes.` : undefined;
  return {
    name: name.trim() === '' ? 'Give the job a name.' : tooLong(name, 280),
    description: tooLong(description, 1_000),
    labels:
      labels.length > 10 || labels.some((label) => isOver(label, 64))
        ? 'Use at most 10 labels, of at most 64 bytes each.'
        : undefined,
  };
}
