import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import type { QueryMsg } from './generated';
import type { Poll } from './poll';

export const POLLS_PER_PAGE = 10;

const pollShape = {
  creator: v.string(),
  question: v.string(),
  options: v.array(v.tuple([v.string(), v.number()])),
};
const pollSchema = v.object(pollShape);
const pollAnswer = v.object({ poll: v.nullish(pollSchema) });
const voteAnswer = v.object({ vote: v.nullish(v.object({ option: v.string() })) });
const listAnswer = v.object({
  polls: v.array(v.object({ ...pollShape, poll_id: v.string() })),
  total: v.number(),
});

function toPoll(
  id: string,
  { creator, question, options }: v.InferOutput<typeof pollSchema>,
): Poll {
  return { id, creator, question, options: options.map(([text, votes]) => ({ text, votes })) };
}

export async function readPoll(rpc: Rpc, polls: string, id: string): Promise<Poll | null> {
  const query: QueryMsg = { poll: { poll_id: id } };
  const { poll } = await queryContract(rpc, polls, query, pollAnswer);
  return poll ? toPoll(id, poll) : null;
}

/** The text of the option that an address voted for. */
export async function readVote(
  rpc: Rpc,
  polls: string,
  id: string,
  address: string,
): Promise<string | null> {
  const query: QueryMsg = { vote: { poll_id: id, address } };
  return (await queryContract(rpc, polls, query, voteAnswer)).vote?.option ?? null;
}

export interface PollPage {
  polls: Poll[];
  total: number;
  /** What to pass as `after` for the next page, if there is one. */
  next: string | undefined;
}

/** Newest first. */
export async function listPolls(rpc: Rpc, polls: string, after?: string): Promise<PollPage> {
  // One more than a page shows whether there is another.
  const query: QueryMsg = { list_polls: { start_after: after, limit: POLLS_PER_PAGE + 1 } };
  const answer = await queryContract(rpc, polls, query, listAnswer);
  const page = answer.polls.slice(0, POLLS_PER_PAGE).map((poll) => toPoll(poll.poll_id, poll));
  const next = answer.polls.length > POLLS_PER_PAGE ? page.at(-1)?.id : undefined;
  return { polls: page, total: answer.total, next };
}
