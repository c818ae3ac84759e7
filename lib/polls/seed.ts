import type { Seed } from '@/lib/deploy/recipe';
import { createPoll, vote, type NewPoll } from './messages';

/** Oldest first. `ballots` holds each account's option by position, with null for no vote. */
const POLLS: (NewPoll & { ballots: (number | null)[] })[] = [
  {
    id: 'pluto',
    question: 'Should Pluto count as a planet again? 🪐',
    options: ['Yes', 'No', 'Only on weekends'],
    ballots: [1, 0, 0, 2, 0],
  },
  {
    id: 'community-call',
    question: 'When should the monthly community call be held?',
    options: ['Tuesday 09:00 UTC', 'Wednesday 16:00 UTC', 'Thursday 23:00 UTC'],
    ballots: [1, null, 1, 0, 0],
  },
  {
    id: 'audit-budget',
    question: 'Set aside 25,000 ORR for an audit of the contracts?',
    options: ['For', 'Against', 'Abstain'],
    ballots: [null, 0, 0, 0, 2],
  },
  {
    id: 'next-mission',
    question: 'Which moon should the next mission visit?',
    options: ['Europa', 'Titan', 'Enceladus', 'Triton'],
    ballots: [null, 1, 0, 1, 3],
  },
];

export const seed: Seed = async ({ accounts, addressOf }) => {
  const polls = addressOf('polls');
  const [creator] = accounts;
  await creator?.send(POLLS.map((poll) => createPoll(polls, creator.address, poll)));

  await Promise.all(
    accounts.map(async ({ address, send }, voter) => {
      const votes = POLLS.flatMap(({ id, options, ballots }) => {
        const option = options[ballots[voter] ?? -1];
        return option ? [vote(polls, address, id, option)] : [];
      });
      if (votes.length > 0) await send(votes);
    }),
  );
};
