import * as v from 'valibot';
import { assetOf, type Asset } from '@/lib/amount/amount';
import { queryContract } from '@/lib/chain/contract';
import { learnAssets } from '@/lib/chain/learn-assets';
import type { Rpc } from '@/lib/chain/rpc';
import { wholeNumber } from '@/lib/chain/schemas';
import { wireInteger } from '@/lib/chain/wire';
import type { QueryMsg } from '../generated/index-vault';

export interface Allocation {
  address: string;
  name: string;
  units: bigint;
  /** The part that the strategy could pay back now. */
  available: bigint;
  paused: boolean;
}

export interface Fund {
  asset: Asset;
  total: bigint;
  idle: bigint;
  strategies: Allocation[];
}

export const ROLES = [
  { role: 'manager', title: 'Manager' },
  { role: 'emergency_manager', title: 'Emergency manager' },
  { role: 'vault_fee_receiver', title: 'Fee receiver' },
] as const;

export type Role = (typeof ROLES)[number]['role'];

/** As of one block. Times are its seconds, and fees are basis points a year. */
export interface IndexVault {
  address: string;
  name: string;
  share: Asset;
  /** Without the fees that are due. */
  minted: bigint;
  funds: Fund[];
  fees: { vault: bigint; protocol: bigint };
  roles: Record<Role | 'defindex_protocol_receiver', string>;
  feesCollectedAt: bigint;
  now: bigint;
  /** The shares of the address that was asked about. */
  held: bigint;
}

const big = v.pipe(
  wholeNumber,
  v.transform((value) => BigInt(value)),
);

const allocationSchema = v.pipe(
  v.object({
    strategy_address: v.string(),
    name: v.string(),
    amount: wireInteger,
    available: wireInteger,
    paused: v.boolean(),
  }),
  v.transform(({ strategy_address: address, amount: units, ...rest }) => ({
    address,
    units,
    ...rest,
  })),
);

const summarySchema = v.object({
  token: v.object({
    name: v.string(),
    symbol: v.string(),
    decimals: v.pipe(wholeNumber, v.maxValue(18)),
    total_supply: wireInteger,
  }),
  funds: v.array(
    v.object({
      asset: v.string(),
      total_amount: wireInteger,
      idle_amount: wireInteger,
      strategy_allocations: v.array(allocationSchema),
    }),
  ),
  fees: v.object({ vault_fee: big, defindex_protocol_fee: big }),
  roles: v.object({
    manager: v.string(),
    emergency_manager: v.string(),
    vault_fee_receiver: v.string(),
    defindex_protocol_receiver: v.string(),
  }),
  fees_collected_at: big,
  time: big,
  balance: wireInteger,
});

export async function readIndexVault(
  rpc: Rpc,
  address: string,
  holder?: string,
): Promise<IndexVault> {
  const query: QueryMsg = { summary: { address: holder } };
  const { token, funds, fees, ...summary } = await queryContract(
    rpc,
    address,
    query,
    summarySchema,
  );
  await learnAssets(
    rpc,
    funds.map(({ asset }) => asset),
  );
  return {
    address,
    name: token.name,
    share: { denom: address, symbol: token.symbol, decimals: token.decimals },
    minted: token.total_supply,
    funds: funds.map((fund) => ({
      asset: assetOf(rpc.chain, fund.asset),
      total: fund.total_amount,
      idle: fund.idle_amount,
      strategies: fund.strategy_allocations,
    })),
    fees: { vault: fees.vault_fee, protocol: fees.defindex_protocol_fee },
    roles: summary.roles,
    feesCollectedAt: summary.fees_collected_at,
    now: summary.time,
    held: summary.balance,
  };
}

/** One asset in one of its strategies. */
export type Slot = Fund & { key: string; strategy: Allocation };

export const slotsOf = ({ funds }: IndexVault): Slot[] =>
  funds.flatMap((fund) =>
    fund.strategies.map((strategy) => ({
      ...fund,
      strategy,
      key: `${fund.asset.denom} ${strategy.address}`,
    })),
  );

/** Each once, though it may serve several assets. */
export const strategiesOf = (vault: IndexVault): Allocation[] => [
  ...new Map(slotsOf(vault).map(({ strategy }) => [strategy.address, strategy])).values(),
];
