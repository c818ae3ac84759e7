import type { Finder } from '@/lib/search/query';
import { readDid } from './dids';
import { profilePath } from './paths';

export const finder: Finder = {
  async text(text, { rpc }) {
    const { activityManager: manager } = rpc.chain.contracts;
    if (!manager || !/^did:/i.test(text)) return [];
    const did = await readDid(rpc, manager, text.toLowerCase());
    return did ? [{ kind: 'Reputation', title: did.id, href: profilePath(did.id) }] : [];
  },
};
