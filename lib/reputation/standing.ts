import * as v from 'valibot';
import { nullIfRefused, queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { toMillis } from '@/lib/text/time';
import type { QueryMsg } from './generated/activity';

type Result =
  | { state: 'not-done' | 'timed-out' | 'broken' }
  | { state: 'checking'; timeout: number }
  | { state: 'done'; address?: string }
  | { state: 'not-met' | 'failed'; reason: string };

/** Where a DID stands with one activity. Times are in milliseconds. */
export type Standing = Result & { check?: { number: number; time: number } };

const reason = v.object({ reason: v.string() });
const checkSchema = v.object({
  number: v.number(),
  time: wireInteger,
  outcome: v.union([
    v.object({ checking: v.object({ timeout: wireInteger }) }),
    v.object({ done: v.object({ address: v.string() }) }),
    v.object({ not_met: reason }),
    v.object({ failed: reason }),
    v.object({ timed_out: v.object({}) }),
  ]),
});
const statusSchema = v.object({ is_activity_completed: v.boolean() });

function resultOf({ outcome }: v.InferOutput<typeof checkSchema>): Result {
  if ('checking' in outcome)
    return { state: 'checking', timeout: toMillis(outcome.checking.timeout) };
  if ('done' in outcome) return { state: 'done', ...outcome.done };
  if ('not_met' in outcome) return { state: 'not-met', ...outcome.not_met };
  return 'failed' in outcome ? { state: 'failed', ...outcome.failed } : { state: 'timed-out' };
}

/** An activity with only the standard's queries is done or not. One without them is broken. */
export async function readStanding(rpc: Rpc, activity: string, didId: string): Promise<Standing> {
  const ask = (query: QueryMsg) =>
    queryContract(rpc, activity, query, v.unknown()).catch(nullIfRefused);
  const [latest, status] = await Promise.all([
    ask({ latest_check: { did_id: didId } }),
    ask({ check_activity_status: { did_id: didId } }),
  ]);
  if (!v.is(statusSchema, status)) return { state: 'broken' };

  const { success, output: check } = v.safeParse(checkSchema, latest);
  if (!success) return { state: status.is_activity_completed ? 'done' : 'not-done' };
  return { ...resultOf(check), check: { number: check.number, time: toMillis(check.time) } };
}
