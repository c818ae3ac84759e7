import { readToken, tokenBalance } from '@/lib/chain/cw20';
import { acrossContracts } from '@/lib/overview/gather';
import { knownContracts, type Survey } from '@/lib/overview/survey';
import { tokenPath } from './path';

export const survey: Survey = ({ rpc, address, saved }) =>
  acrossContracts(knownContracts([rpc.chain.contracts.token], saved.tokens), async (token) => {
    const [{ asset }, units] = await Promise.all([
      readToken(rpc, token),
      tokenBalance(rpc, token, address),
    ]);
    const label = asset.name?.trim() ? asset.name : asset.symbol;
    return {
      holdings: [{ label, href: tokenPath(token), note: 'Token', values: [{ units, asset }] }],
    };
  });
