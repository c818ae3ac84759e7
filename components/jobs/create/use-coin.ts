import { useState } from 'react';
import { useNetwork } from '@/context/network';
import { feeAsset } from '@/lib/amount/fee';
import type { DraftCoin } from '@/lib/jobs/draft/draft';
import { amountIn } from '@/lib/jobs/draft/fields';
import { JobMistake } from '@/lib/jobs/engine/mistake';

/** The state of a `CoinField`. */
export function useCoin() {
  const { chain } = useNetwork();
  const [value, onChange] = useState<DraftCoin>({ denom: feeAsset(chain).denom, amount: '' });
  return { value, onChange, read: (coin = value) => amountIn(coin, chain) };
}

export function required(address: string | undefined, what: string): string {
  if (address === undefined) throw new JobMistake(`Enter ${what}.`);
  return address;
}
