import { watchPath } from '@/lib/overview/addresses';
import type { Finder } from '@/lib/search/query';
import { searchNames } from './queries';
import { resolveName } from './resolve';
import { nameIn, namePath } from './rules';

const MOST_LONGER = 3;

export const finder: Finder = {
  async text(text, { rpc }) {
    const { contracts, bech32Prefix } = rpc.chain;
    const name = nameIn(text.replace(/^@/, ''), bech32Prefix);
    if (!contracts.names || !name) return [];
    const [owner, longer] = await Promise.all([
      resolveName(rpc, name),
      searchNames(rpc, contracts.names, name),
    ]);
    const hit = (title: string) => ({ kind: 'Name', title, href: namePath(title) });
    return [
      ...(owner
        ? [hit(name), { kind: 'Address', title: `What ${name} has`, href: watchPath(owner) }]
        : []),
      ...longer.items.slice(0, MOST_LONGER).map((record) => hit(record.name)),
    ];
  },
};
