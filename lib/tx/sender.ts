import { ProblemError } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { memoryStore } from '@/lib/storage/stored';
import type { Wallet } from '@/lib/wallet/wallet';
import { Activity } from './activity';
import type { Message } from './message';
import { review, type ReadyReview } from './review';
import { submit } from './submit';
import { track } from './track';

/** The signing client that recipes and seeds are written against. */
export interface Sender {
  address: string;
  /** Resolves once the transaction is confirmed, and rejects on any other ending. */
  send: (messages: readonly Message[]) => Promise<void>;
}

/**
 * The whole pipeline with nobody to look at the review, for seeding and the command line.
 * `approve` stands in for that person, and throws to refuse.
 */
export async function unattendedSender(
  rpc: Rpc,
  wallet: Wallet,
  approve?: (review: ReadyReview) => void,
): Promise<Sender> {
  const account = await wallet.account(rpc.chain);
  const { chainId } = rpc.chain;
  let activity = new Activity(memoryStore(), chainId);
  let sending = 0;

  async function sendOne(messages: readonly Message[]) {
    const reviewed = await review(rpc, account, { messages, unread: true });
    if (reviewed.outcome !== 'ready') throw new ProblemError(reviewed.problem);
    approve?.(reviewed);

    const hash = await submit({ rpc, wallet, activity }, reviewed, { justReviewed: true });
    const { state } = await track(rpc, activity, hash);
    if (state.status === 'failed') throw new ProblemError(state.problem);
    if (state.status !== 'confirmed') {
      const cause = `Transaction ${hash} expired without reaching a block.`;
      throw new ProblemError({ cause, nextStep: 'It is safe to try again.' });
    }
  }

  async function send(messages: readonly Message[]) {
    sending++;
    try {
      await sendOne(messages);
    } finally {
      // A keeper runs for months, and has no use for records that have settled.
      if (--sending === 0 && activity.unsettled(chainId, account.address).length === 0) {
        activity = new Activity(memoryStore(), chainId);
      }
    }
  }

  return { address: account.address, send };
}
