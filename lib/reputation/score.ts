import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { activitiesSchema } from './activities';
import type { QueryMsg } from './generated/engine';

const scoreAnswer = v.object({ score: wireInteger, score_breakdown: activitiesSchema });

export function readScore(rpc: Rpc, engine: string, didId: string) {
  const query: QueryMsg = { query_score_by_did_id: { did_id: didId } };
  return queryContract(rpc, engine, query, scoreAnswer);
}
