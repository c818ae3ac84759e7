import * as v from 'valibot';
import { assetOf, type Amount } from '@/lib/amount/amount';
import { queryContract, type Query } from '@/lib/chain/contract';
import { unanswered } from '@/lib/chain/errors';
import type { Contract } from '@/lib/chain/identify-contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import type { Rpc } from '@/lib/chain/rpc';
import { bigCoinFields } from '@/lib/chain/schemas';
import type { Placement, QueryMsg } from '../generated/vault';
import { readStrategyBalance } from '../strategy';

export interface SimpleVault {
  owner: string | undefined;
  /** Where new deposits into the strategy go. */
  strategy: string | undefined;
}

export interface Holding {
  amount: Amount;
  /** Absent for the vault's own balance. An original does not say at which address the coins are. */
  strategy?: { address: string | undefined; available: bigint };
}

export interface Position {
  holdings: Holding[];
  /** A strategy gave no answer that could be read, so there may be more. */
  incomplete: boolean;
}

export const isOurs = ({ artifact }: Contract): boolean => artifact === 'vault';

const ask: Query<QueryMsg> = queryContract;

export async function readSimpleVault(rpc: Rpc, vault: string): Promise<SimpleVault> {
  const where: QueryMsg = { strategy_address: { strategy: 'anchor' } };
  const [owned, strategy] = await Promise.all([
    ask(rpc, vault, { andr_query: { owner: {} } }, v.object({ owner: v.string() })).catch(
      unanswered,
    ),
    ask(rpc, vault, where, v.object({ address: v.string() })).catch(unanswered),
  ]);
  return { owner: owned?.owner, strategy: strategy?.address };
}

const coinsSchema = v.array(v.object(bigCoinFields));

/** Never with `denom`: an original fails for one that was never deposited. */
async function readBalances(rpc: Rpc, vault: string, address: string, strategy?: 'anchor') {
  const coins = await ask(rpc, vault, { balance: { address, strategy } }, coinsSchema);
  await learnAssets(
    rpc,
    coins.map(({ denom }) => denom),
  );
  return coins.map(({ denom, amount }) => ({ units: amount, asset: assetOf(rpc.chain, denom) }));
}

const PAGE = 100;
const placementsSchema = v.array(v.object({ denom: v.string(), strategy_address: v.string() }));

/** Each strategy is asked by itself, so that one that fails hides nothing at another. */
async function readPlacements(
  rpc: Rpc,
  vault: string,
  address: string,
  after?: Placement,
): Promise<(Holding | undefined)[]> {
  const query: QueryMsg = { placements: { address, start_after: after, limit: PAGE } };
  const page = await ask(rpc, vault, query, placementsSchema);
  await learnAssets(
    rpc,
    page.map(({ denom }) => denom),
  );
  const holdings = await Promise.all(
    page.map(async ({ denom, strategy_address: at }) => {
      const position = { holder: vault, account: address, denom };
      const held = await readStrategyBalance(rpc, at, position).catch(unanswered);
      return (
        held && {
          amount: { units: held.amount, asset: assetOf(rpc.chain, denom) },
          strategy: { address: at, available: held.available },
        }
      );
    }),
  );
  if (page.length < PAGE) return holdings;
  return [...holdings, ...(await readPlacements(rpc, vault, address, page.at(-1)))];
}

async function readOriginalStrategy(rpc: Rpc, vault: string, address: string) {
  if (!(await readSimpleVault(rpc, vault)).strategy) return [];
  const amounts = await readBalances(rpc, vault, address, 'anchor').catch(unanswered);
  const holding = (amount: Amount) => ({
    amount,
    strategy: { address: undefined, available: amount.units },
  });
  return amounts?.map(holding) ?? [undefined];
}

export async function readPosition(rpc: Rpc, vault: Contract, address: string): Promise<Position> {
  const [idle, placed] = await Promise.all([
    readBalances(rpc, vault.address, address),
    (isOurs(vault) ? readPlacements : readOriginalStrategy)(rpc, vault.address, address),
  ]);
  const all = [...idle.map((amount) => ({ amount })), ...placed.filter((one) => one !== undefined)];
  return {
    holdings: all.filter(({ amount }) => amount.units > 0n),
    incomplete: placed.some((one) => one === undefined),
  };
}
