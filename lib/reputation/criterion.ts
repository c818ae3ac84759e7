import { fromCoin } from '@/lib/amount/amount';
import type { Rpc } from '@/lib/chain/rpc';
import type { Description } from '@/lib/tx/record';
import { nameOfChain } from './dids';
import type { Criterion } from './generated/activity';

/** What an activity really checks, whatever its description says. */
export function criterionRows(rpc: Rpc, criterion: Criterion): Description['rows'] {
  if ('coins' in criterion) {
    return [{ label: 'Least balance', amount: fromCoin(rpc.chain, criterion.coins.minimum) }];
  }
  const { chain_id: chainId, holding } = criterion.remote;
  const chain = { label: 'Checked on', text: nameOfChain(rpc, chainId) };
  if ('nft' in holding) return [chain, { label: 'Collection', address: holding.nft.collection }];
  const { pools, lp_denom: pool } = holding.liquidity;
  return [chain, { label: 'Pools contract', address: pools }, { label: 'Pool', text: pool }];
}
