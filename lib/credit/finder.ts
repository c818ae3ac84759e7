import { numbered, type Finder } from '@/lib/search/query';
import { readCreditAccount } from './read-accounts';
import { creditAccountPath } from './world';

export const finder: Finder = {
  async text(text, { rpc }) {
    const [{ creditManager: manager }, id] = [
      rpc.chain.contracts,
      numbered(text, 'credit account'),
    ];
    if (!manager || !id || !(await readCreditAccount(rpc, manager, id))) return [];
    return [{ kind: 'Credit account', title: `Account ${id}`, href: creditAccountPath(id) }];
  },
};
