import * as v from 'valibot';
import { assetOf, type Asset } from '@/lib/amount/amount';
import { wireDecimal } from '@/lib/amount/decimal';
import { nullIfRefused, queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import type { Role } from './bank';
import { DOLLAR_DENOM } from './format';
import type { QueryMsg } from './generated/oracle';

/** As a base, `uusd` means millionths of a dollar whether or not the chain has such a coin. */
const DOLLAR: Asset = { denom: DOLLAR_DENOM, symbol: 'USD', decimals: 6 };

export const optionalAddress = v.pipe(
  v.nullish(v.string()),
  v.transform((address) => address ?? undefined),
);

const configSchema = v.object({
  base_denom: v.string(),
  owner: v.optional(optionalAddress),
  proposed_new_owner: v.optional(optionalAddress),
});

export async function readOracle(rpc: Rpc, oracle: string): Promise<{ base: Asset; owner: Role }> {
  const query: QueryMsg = { config: {} };
  const config = await queryContract(rpc, oracle, query, configSchema);
  return {
    base: config.base_denom === DOLLAR_DENOM ? DOLLAR : assetOf(rpc.chain, config.base_denom),
    owner: { holder: config.owner, proposed: config.proposed_new_owner },
  };
}

/** One at a time, because an oracle's list fails whole when any of its sources does. */
export async function readPrice(rpc: Rpc, oracle: string, denom: string) {
  const query: QueryMsg = { price: { denom } };
  const answer = v.object({ price: wireDecimal });
  return (await queryContract(rpc, oracle, query, answer).catch(nullIfRefused))?.price;
}
