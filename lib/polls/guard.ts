import * as v from 'valibot';
import type { Problem } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { ContractCall } from '@/lib/tx/describer';
import { ID_TAKEN } from './errors';
import { readPoll, readVote } from './queries';

const createSchema = v.object({ create_poll: v.object({ poll_id: v.string() }) });
const voteSchema = v.object({ vote: v.object({ poll_id: v.string() }) });

const ORPHANED_BALLOT = {
  cause:
    'Someone replaced this poll after you voted in it, and its contract cannot move such a vote.',
  nextStep: 'Vote from another address, or ask the question again in a new poll.',
};

/** The original contract lets a reused id overwrite a poll, and then crashes on the old voters. */
export async function guard(
  { contract, sender, msg }: ContractCall,
  rpc: Rpc,
): Promise<Problem | undefined> {
  if (v.is(createSchema, msg)) {
    return (await readPoll(rpc, contract, msg.create_poll.poll_id)) ? ID_TAKEN : undefined;
  }
  if (!v.is(voteSchema, msg)) return undefined;

  const [poll, earlier] = await Promise.all([
    readPoll(rpc, contract, msg.vote.poll_id),
    readVote(rpc, contract, msg.vote.poll_id, sender),
  ]);
  const counted = poll?.options.some(({ text, votes }) => text === earlier && votes > 0);
  return poll && earlier !== null && !counted ? ORPHANED_BALLOT : undefined;
}
