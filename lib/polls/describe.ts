import * as v from 'valibot';
import type { ContractCall, ContractDescriber, DescribeContext } from '@/lib/tx/describer';
import type { Description } from '@/lib/tx/record';
import { POLL_ERRORS } from './errors';
import { guard } from './guard';
import { pollPath } from './poll';
import { readPoll, readVote } from './queries';

/** Strict, so that a message with a field that the review would not show counts as unknown. */
const createSchema = v.strictObject({
  create_poll: v.strictObject({
    poll_id: v.string(),
    question: v.string(),
    options: v.array(v.string()),
  }),
});
const voteSchema = v.strictObject({
  vote: v.strictObject({ poll_id: v.string(), vote: v.string() }),
});

const linkTo = (id: string) => ({ label: 'Open the poll', href: pollPath(id) });

function describeCreate({ create_poll: poll }: v.InferOutput<typeof createSchema>): Description {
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
  { vote: { poll_id: id, vote } }: v.InferOutput<typeof voteSchema>,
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
  guard,
  async describe(call, context) {
    const { msg } = call;
    if (v.is(createSchema, msg)) return describeCreate(msg);
    return v.is(voteSchema, msg) ? describeVote(msg, call, context) : undefined;
  },
};
