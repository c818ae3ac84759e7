import { readToken } from '@/lib/chain/cw20';
import { unanswered } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import { knownContracts } from '@/lib/overview/survey';
import { matches, type Finder, type Hit } from '@/lib/search/query';
import { tokenPath } from './path';

async function asToken(rpc: Rpc, address: string): Promise<Hit[]> {
  const asset = (await readToken(rpc, address).catch(unanswered))?.asset;
  return asset
    ? [{ kind: 'Token', title: `${asset.name ?? ''} (${asset.symbol})`, href: tokenPath(address) }]
    : [];
}

export const finder: Finder = {
  contract: ({ address }, { rpc }) => asToken(rpc, address),
  async text(text, { rpc, saved }) {
    const known = knownContracts([rpc.chain.contracts.token], saved.tokens);
    const tokens = await Promise.all(known.map((address) => asToken(rpc, address)));
    return tokens.flat().filter(({ title }) => matches(text, title));
  },
};
