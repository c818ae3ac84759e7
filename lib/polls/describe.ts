import * as z from 'zod/mini';
import type { ContractCall, ContractDescriber, DescribeContext } from '@/lib/tx/describer';
import type { Description } from '@/lib/tx/record';
import { POLL_ERRORS } from './errors';
import { pollPath } from './poll';
import { readPoll, readVote } from './queries';

/** Strict, so that a message with a field that the review would not show counts as unknown. */
const createSchema = z.strictObject({
  create_poll: z.strictObject({
    poll_id: z.string(),
    question: z.string(),
    options: z.array(z.string()),
  }),
});
const voteSchema = z.strictObject({
  vote: z.strictObject({ poll_id: z.string(), vote: z.string() }),
});

const linkTo = (id: string) => ({ label: 'Open the poll', href: pollPath(id) });

function describeCreate({ create_poll: poll }: z.output<typeof createSchema>): Description {
  return {
    title: 'Create a poll',
    rows: [
      { label: 'Question', text: poll.question },
      ...poll.options.map((text, index) => ({ label: `Option ${index + 1}`, text })),
      { label: 'Link name', text: poll.poll_id },
    ],
    link: linkTo(poll.poll_id),
  };
}

async function describeVote(
  { vote: { poll_id: id, vote } }: z.output<typeof voteSchema>,
  { contract, sender }: ContractCall,
  { rpc }: DescribeContext,
): Promise<Description> {
  // These only add context: the message can be described without them.
  const [poll, earlier] = await Promise.all([
    readPoll(rpc, contract, id).catch(() => null),
    readVote(rpc, contract, id, sender).catch(() => null),
  ]);
  return {
    title: earlier === null ? 'Vote' : 'Change your vote',
    rows: [
      { label: 'Poll', text: poll?.question ?? id },
      ...(earlier === null ? [] : [{ label: 'Earlier vote', text: earlier }]),
      { label: 'Your vote', text: vote },
    ],
    link: linkTo(id),
  };
}

export const describer: ContractDescriber = {
  errors: POLL_ERRORS,
  async describe(call, context) {
    const create = createSchema.safeParse(call.msg);
    if (create.success) return describeCreate(create.data);
    const vote = voteSchema.safeParse(call.msg);
    return vote.success ? describeVote(vote.data, call, context) : undefined;
  },
};
