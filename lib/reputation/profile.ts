import { nullIfRefused } from '@/lib/chain/contract';
import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import * as activities from './activities';
import { readDid, type Did } from './dids';
import { readScore } from './score';
import { readStanding, type Standing } from './standing';

export interface Entry extends activities.Activity {
  config: activities.ActivityConfig | null;
  standing: Standing;
}

export interface Profile {
  did: Did;
  score: bigint;
  /** The ids of the activities that are in the score. */
  counted: string[];
  /** False if the engine failed, and the score was added up from each activity's own answer. */
  isFromEngine: boolean;
  entries: Entry[];
}

export const sumOf = (list: readonly activities.Activity[]): bigint =>
  list.reduce((sum, { score }) => sum + score, 0n);

async function readEntry(rpc: Rpc, activity: activities.Activity, didId: string): Promise<Entry> {
  try {
    const [config, standing] = await Promise.all([
      activities.readConfig(rpc, activity.id),
      readStanding(rpc, activity.id, didId),
    ]);
    return { ...activity, config, standing };
  } catch (error) {
    // It answered with something that is not JSON.
    if (error instanceof ProblemError)
      return { ...activity, config: null, standing: { state: 'broken' } };
    throw error;
  }
}

/** Null for a DID that nobody has created. */
export async function readProfile(
  rpc: Rpc,
  { manager, engine }: { manager: string; engine: string },
  didId: string,
): Promise<Profile | null> {
  const [did, listed] = await Promise.all([
    readDid(rpc, manager, didId),
    activities.listActivities(rpc, manager),
  ]);
  if (!did) return null;

  const [scored, entries] = await Promise.all([
    // An activity that uses up a query's gas takes the engine's answer with it.
    readScore(rpc, engine, didId).catch(nullIfRefused),
    Promise.all(listed.map((activity) => readEntry(rpc, activity, didId))),
  ]);
  const done =
    scored?.score_breakdown.activities ??
    entries.filter(({ standing }) => standing.state === 'done');
  const counted = done.map(({ id }) => id);
  return { did, score: scored?.score ?? sumOf(done), counted, isFromEngine: !!scored, entries };
}
