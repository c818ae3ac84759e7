import { execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated';

export interface NewPoll {
  id: string;
  question: string;
  options: string[];
}

export function createPoll(polls: string, creator: string, poll: NewPoll): Message {
  const msg: ExecuteMsg = {
    create_poll: { poll_id: poll.id, question: poll.question, options: poll.options },
  };
  return execute(polls, creator, msg);
}

/** `option` is the option's text. A second vote moves the first. */
export function vote(polls: string, voter: string, pollId: string, option: string): Message {
  const msg: ExecuteMsg = { vote: { poll_id: pollId, vote: option } };
  return execute(polls, voter, msg);
}
