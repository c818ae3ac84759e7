import type { Asset } from '@/lib/amount/amount';
import { MAX_UNITS } from '@/lib/amount/units';
import { toPathSegment } from '@/lib/text/path-segment';

// Ratios, rates, indexes and prices are decimals. Times are seconds by the chain's clock.

export interface RateModel {
  optimal: bigint;
  base: bigint;
  slope1: bigint;
  slope2: bigint;
}

/** What the owner sets. */
export interface MarketTerms {
  maxLtv: bigint;
  threshold: bigint;
  bonus: bigint;
  reserveFactor: bigint;
  model: RateModel;
  depositEnabled: boolean;
  borrowEnabled: boolean;
  cap: bigint;
}

export interface Market extends MarketTerms {
  asset: Asset;
  borrowIndex: bigint;
  liquidityIndex: bigint;
  borrowRate: bigint;
  liquidityRate: bigint;
  updatedAt: bigint;
  depositsScaled: bigint;
  debtScaled: bigint;
  /** The coins that the bank holds, and so the most that can leave it. */
  liquidity: bigint;
  /** Base units of the bank's `base` for one base unit of the asset, if the oracle has one. */
  price: bigint | undefined;
}

/** Who holds a role, and to whom it has been offered. */
export interface Role {
  holder: string | undefined;
  proposed: string | undefined;
}

export interface Bank {
  address: string;
  now: bigint;
  markets: readonly Market[];
  /** The share of a debt that one liquidation can repay. */
  closeFactor: bigint;
  /** What values are counted in. */
  base: Asset;
  /** The one that the bank itself asks. */
  oracle: string;
  reserveReceiver: string;
  roles: Record<'owner' | 'emergencyOwner' | 'oracleOwner', Role>;
}

/** One address in one market. */
export interface Holding {
  depositScaled: bigint;
  isCollateral: boolean;
  debtScaled: bigint;
  /** The debt is on a credit line, and counts for nothing in health. */
  uncollateralized: boolean;
  creditLine: bigint;
}

export interface Account {
  address: string;
  /** By denom. */
  holdings: ReadonlyMap<string, Holding>;
}

export const NO_HOLDING: Holding = {
  depositScaled: 0n,
  isCollateral: false,
  debtScaled: 0n,
  uncollateralized: false,
  creditLine: 0n,
};

/** The largest amount that a contract can count, which is how a market says that it has no cap. */
export const NO_CAP = MAX_UNITS;

export const holdingIn = ({ holdings }: Account, { asset }: Market): Holding =>
  holdings.get(asset.denom) ?? NO_HOLDING;

export const marketOf = ({ markets }: Bank, denom: string): Market | undefined =>
  markets.find(({ asset }) => asset.denom === denom);

export const marketPath = (denom: string): string => `/lend/markets/${toPathSegment(denom)}`;

export const accountPath = (address: string): string => `/lend/accounts/${toPathSegment(address)}`;

export const ROLES = [
  { role: 'owner', title: 'Owner' },
  { role: 'emergencyOwner', title: 'Emergency owner' },
  { role: 'oracleOwner', title: 'Oracle’s owner' },
] as const;
