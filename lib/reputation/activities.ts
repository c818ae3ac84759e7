import * as v from 'valibot';
import { nullIfRefused, queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { coinFields } from '@/lib/chain/schemas';
import { wireInteger } from '@/lib/chain/wire';
import type { QueryMsg as ActivityQuery } from './generated/activity';
import type { QueryMsg } from './generated/manager';

export const activitiesSchema = v.object({
  activities: v.array(
    v.object({ id: v.string(), name: v.string(), description: v.string(), score: wireInteger }),
  ),
});

export type Activity = v.InferOutput<typeof activitiesSchema>['activities'][number];

/** The manager holds 20 at most, so there is one page. */
export async function listActivities(rpc: Rpc, manager: string): Promise<Activity[]> {
  const query: QueryMsg = { activities: {} };
  return (await queryContract(rpc, manager, query, activitiesSchema)).activities;
}

export function readOwnership(rpc: Rpc, manager: string) {
  const query: QueryMsg = { ownership: {} };
  const answer = v.object({ owner: v.string(), proposed: v.nullish(v.string()) });
  return queryContract(rpc, manager, query, answer);
}

const holdingSchema = v.union([
  v.strictObject({ nft: v.strictObject({ collection: v.string() }) }),
  v.strictObject({ liquidity: v.strictObject({ pools: v.string(), lp_denom: v.string() }) }),
]);
const coinSchema = v.strictObject(coinFields);

export const criterionSchema = v.union([
  v.strictObject({ coins: v.strictObject({ minimum: coinSchema }) }),
  v.strictObject({ remote: v.strictObject({ chain_id: v.string(), holding: holdingSchema }) }),
]);

const configSchema = v.object({
  manager: v.string(),
  criterion: criterionSchema,
  link: v.nullish(
    v.object({ proxy: v.string(), channel_id: v.nullish(v.string()), is_open: v.boolean() }),
  ),
});

export type ActivityConfig = v.InferOutput<typeof configSchema>;

/** Null for an activity of another kind, which has only the standard's messages. */
export async function readConfig(rpc: Rpc, activity: string): Promise<ActivityConfig | null> {
  const query: ActivityQuery = { config: {} };
  const answer = await queryContract(rpc, activity, query, v.unknown()).catch(nullIfRefused);
  return v.is(configSchema, answer) ? answer : null;
}

/** The other chain that an activity asks, if it asks one. */
export const remoteOf = (config: ActivityConfig | null) =>
  config && 'remote' in config.criterion ? config.criterion.remote : undefined;

export const pointsText = (points: bigint): string =>
  `${points.toLocaleString('en-US')} ${points === 1n ? 'point' : 'points'}`;
