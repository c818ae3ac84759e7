import * as v from 'valibot';
import { ONE, over, remainder, times } from '@/lib/amount/decimal';
import { amountMistake, parseAmount } from '@/lib/amount/parse';
import { queryContract } from '@/lib/chain/contract';
import type { Rpc } from '@/lib/chain/rpc';
import { wireInteger } from '@/lib/chain/wire';
import { readBank, readBankAccount, type Market } from '@/lib/lend';
import { JobMistake } from '../engine/mistake';

const positionSchema = v.object({
  weighted_liquidation_threshold_collateral: wireInteger,
  total_collateralized_debt: wireInteger,
});

export interface Loan {
  /** The two figures that the job compares, in the oracle's base units. */
  cover: bigint;
  debt: bigint;
  /** Those in which something is owed against collateral. */
  markets: Market[];
}

export async function readLoan(rpc: Rpc, bank: string, user: string): Promise<Loan> {
  const [position, { markets }, { holdings }] = await Promise.all([
    queryContract(rpc, bank, { user_position: { user } }, positionSchema),
    readBank(rpc, bank),
    readBankAccount(rpc, bank, user),
  ]);
  return {
    cover: position.weighted_liquidation_threshold_collateral,
    debt: position.total_collateralized_debt,
    markets: markets.filter(({ asset }) => {
      const holding = holdings.get(asset.denom);
      return holding && holding.debtScaled > 0n && !holding.uncollateralized;
    }),
  };
}

/** A decimal. */
export function levelField(typed: string): bigint {
  const parsed = parseAmount(typed, { denom: '', symbol: 'Health', decimals: 18 });
  const level = parsed.kind === 'amount' ? parsed.amount.units : 0n;
  if (level > ONE && level <= 100n * ONE) return level;
  throw new JobMistake(amountMistake(parsed) ?? 'Enter a figure above 1, and at most 100.');
}

/** Health after `repaid` is repaid just as collateral's fall has brought it to `level`. Nothing if no debt is left. */
export function healthAfter(debt: bigint, level: bigint, repaid: bigint): bigint | undefined {
  const left = remainder(debt, repaid);
  return left > 0n ? over(times(debt, level), left) : undefined;
}

/** Cut, and never rounded up. */
export const healthText = (health: bigint | undefined): string =>
  health === undefined
    ? 'no debt'
    : String((health * 100n) / ONE)
        .padStart(3, '0')
        .replace(/\d\d$/, '.$&');
