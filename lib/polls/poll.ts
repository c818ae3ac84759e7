import { toPathSegment } from '@/lib/text/path-segment';

export interface Poll {
  id: string;
  creator: string;
  question: string;
  options: { text: string; votes: number }[];
}

type Counted = Pick<Poll, 'options'>;

export function pollPath(id: string): string {
  return `/polls/${toPathSegment(id)}`;
}

export function totalVotes(poll: Counted): number {
  return poll.options.reduce((total, option) => total + option.votes, 0);
}

/** The options with the most votes: several in a tie, none before the first vote. */
export function leaders(poll: Counted): Poll['options'] {
  const most = Math.max(...poll.options.map((option) => option.votes));
  return poll.options.filter((option) => option.votes === most && most > 0);
}

export function percentOf(poll: Counted, option: Poll['options'][number]): string {
  const share = option.votes / Math.max(totalVotes(poll), 1);
  return share.toLocaleString('en-US', { style: 'percent', maximumFractionDigits: 1 });
}
