import type { Message } from '@/lib/tx/message';
import { URGENCIES, type Alert } from './survey';

/** More would make a review too long to read, and could pass a block's gas limit. */
export const MOST_CLAIM_MESSAGES = 30;

export function mostUrgentFirst<Item extends Alert>(alerts: readonly Item[]): Item[] {
  const place = ({ urgency }: Alert) => URGENCIES.indexOf(urgency);
  const byRank = ({ rank: a = 0 }: Alert, { rank: b = 0 }: Alert) => Number(a > b) - Number(a < b);
  return [...alerts].sort((a, b) => place(a) - place(b) || byRank(a, b));
}

/** One transaction for the claims among one chain's alerts. A claim is taken whole, or left. */
export function gatherClaims(alerts: readonly Alert[]) {
  const claims = alerts.flatMap(({ claim }) => (claim ? [claim] : []));
  const messages: Message[] = [];
  let leftOver = 0;
  for (const claim of claims) {
    if (messages.length + claim.length <= MOST_CLAIM_MESSAGES) messages.push(...claim);
    else leftOver++;
  }
  return { messages, taken: claims.length - leftOver, leftOver };
}
