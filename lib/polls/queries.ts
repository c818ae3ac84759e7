import * as v from 'valibot';
import { parseContractJson, queryContract } from '@/lib/chain/contract';
import type { Contract } from '@/lib/chain/identify-contract';
import { rawMapPage } from '@/lib/chain/raw-map';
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
  /** Only our contract counts its polls. */
  total: number | undefined;
  /** What to pass as `after` for the next page, if there is one. */
  next: string | undefined;
}

type PollsContract = Pick<Contract, 'address' | 'artifact'>;

export const isOurs = (polls: PollsContract): boolean => polls.artifact === 'polls';

/** One more than a page shows whether there is another. */
const LIMIT = POLLS_PER_PAGE + 1;

async function newestFirst(rpc: Rpc, address: string, after: string | undefined) {
  const query: QueryMsg = { list_polls: { start_after: after, limit: LIMIT } };
  const { polls, total } = await queryContract(rpc, address, query, listAnswer);
  return { found: polls.map((poll) => toPoll(poll.poll_id, poll)), total };
}

/** The original's own list is unpaged and has no ids, so its stored map is read. */
async function inOrderOfId(rpc: Rpc, address: string, after: string | undefined) {
  const entries = await rawMapPage(rpc, address, { map: 'polls', after, limit: LIMIT });
  const found = entries.map(({ key, value }) => toPoll(key, parseContractJson(value, pollSchema)));
  return { found, total: undefined };
}

export async function listPolls(
  rpc: Rpc,
  contract: PollsContract,
  after?: string,
): Promise<PollPage> {
  const list = isOurs(contract) ? newestFirst : inOrderOfId;
  const { found, total } = await list(rpc, contract.address, after);
  const polls = found.slice(0, POLLS_PER_PAGE);
  return { polls, total, next: found.length > POLLS_PER_PAGE ? polls.at(-1)?.id : undefined };
}
