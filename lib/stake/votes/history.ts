import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { ProblemError, QueryError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { parseWholeNumber } from '@/lib/text/whole-number';
import { formatBlock } from '@/lib/chain/clock';
import type { QueryMsg } from '../generated/ve-token';

/** Each takes a query of its own. */
export const MAX_SAMPLES = 60;

export interface Checkpoint {
  block: number;
  votes: bigint;
}

/** Every position, or an even spread that has the first and the last. */
export function samplePositions(total: number): number[] {
  const step = total <= MAX_SAMPLES ? 1 : (total - 1) / (MAX_SAMPLES - 1);
  return Array.from({ length: Math.min(total, MAX_SAMPLES) }, (_, at) => Math.round(at * step));
}

export async function countCheckpoints(rpc: Rpc, token: string, account: string): Promise<number> {
  const query: QueryMsg = { num_checkpoints: { account } };
  return (await queryContract(rpc, token, query, v.object({ num: v.number() }))).num;
}

export function sampleCheckpoints(
  rpc: Rpc,
  token: string,
  account: string,
  total: number,
): Promise<Checkpoint[]> {
  const answer = v.object({ from_block: v.number(), votes: wireInteger });
  return Promise.all(
    samplePositions(total).map(async (pos) => {
      const query: QueryMsg = { checkpoints: { account, pos } };
      const { from_block: block, votes } = await queryContract(rpc, token, query, answer);
      return { block, votes };
    }),
  );
}

/** A block as it is typed, by the contract's rule: it must be before the latest. */
export function parsePastBlock(
  text: string,
  latest: bigint,
): { block: number } | { mistake: string } {
  const block = parseWholeNumber(text.replace(/^\s*#/, ''));
  if (block === undefined) return { mistake: 'Enter a block’s number, such as 1200.' };
  if (block < latest) return { block };
  const state = block > latest ? 'is in the future' : 'is the current one';
  return {
    mistake: `That block ${state}. Voting power is known up to block ${formatBlock(latest - 1n)}.`,
  };
}

function explainFuture(error: unknown): never {
  if (!(error instanceof QueryError && error.message.includes('Block not yet mined'))) throw error;
  throw new ProblemError({
    cause: 'That block is not over yet, so its voting power is not known.',
    nextStep: 'Choose an earlier block.',
    raw: error.message,
  });
}

/** For `catch`: the original token's latest version lacks some queries of its spec. */
export function nullIfUnknown(error: unknown): null {
  if (error instanceof QueryError && error.message.includes('unknown variant')) return null;
  throw error;
}

export async function readPastVotes(
  rpc: Rpc,
  token: string,
  account: string,
  block: number,
): Promise<bigint> {
  const query: QueryMsg = { get_past_votes: { account, block_number: block } };
  const answer = v.object({ votes: wireInteger });
  return (await queryContract(rpc, token, query, answer).catch(explainFuture)).votes;
}

/** Null where the token does not keep it. */
export function readPastSupply(rpc: Rpc, token: string, block: number): Promise<bigint | null> {
  const query: QueryMsg = { get_past_total_supply: { block_number: block } };
  return queryContract(rpc, token, query, v.object({ total_supply: wireInteger }))
    .then((answer) => answer.total_supply, nullIfUnknown)
    .catch(explainFuture);
}
