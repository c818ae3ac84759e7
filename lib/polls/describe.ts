import * as v from 'valibot';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import { oneOf, variant } from '@/lib/tx/variants';
import { POLL_ERRORS } from './errors';
import { guard } from './guard';
import { pollPath } from './poll';
import { readPoll, readVote } from './queries';

const text = v.string();

const linkTo = (id: string) => ({ label: 'Open the poll', href: pollPath(id) });

const describeCreate = variant(
  'create_poll',
  { poll_id: text, question: text, options: v.array(text) },
  (poll) => ({
    title: 'Create a poll',
    rows: [
      { label: 'Question', text: poll.question },
      ...poll.options.map((text, index) => ({ label: `Option ${index + 1}`, text })),
      { label: 'Link name', text: poll.poll_id },
    ],
    link: linkTo(poll.poll_id),
  }),
);

const describeVote = variant(
  'vote',
  { poll_id: text, vote: text },
  async ({ poll_id: id, vote }, { contract, sender }: ContractCall, { rpc }) => {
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
  },
);

export const describer: ContractDescriber = {
  errors: POLL_ERRORS,
  guard,
  describe: oneOf(describeCreate, describeVote),
};
