import { identifyContract } from '@/lib/chain/identify-contract';
import type { Rpc } from '@/lib/chain/rpc';
import { firstPages } from '@/lib/overview/gather';
import { matches, type Finder } from '@/lib/search/query';
import { pollPath, type Poll } from './poll';
import { listPolls, readPoll } from './queries';

/** No contract can search its questions, so the first pages of its list are read. */
async function recentPolls(rpc: Rpc, polls: string): Promise<Poll[]> {
  const contract = await identifyContract(rpc, 'polls', polls);
  const { items } = await firstPages<Poll, string>(async (after) => {
    const page = await listPolls(rpc, contract, after);
    return { items: page.polls, next: page.next };
  });
  return items;
}

export const finder: Finder = {
  async text(text, { rpc }) {
    const { polls } = rpc.chain.contracts;
    if (!polls) return [];
    const [named, recent] = await Promise.all([
      Promise.all([...new Set([text, text.toLowerCase()])].map((id) => readPoll(rpc, polls, id))),
      recentPolls(rpc, polls),
    ]);
    const found = [
      ...named.filter((poll) => poll !== null),
      ...recent.filter(({ id, question }) => matches(text, `${id} ${question}`)),
    ];
    return Array.from(new Map(found.map(({ id, question }) => [id, question])), ([id, title]) => ({
      kind: 'Poll',
      title,
      href: pollPath(id),
    }));
  },
};
