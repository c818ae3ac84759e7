import { useState } from 'react';
import { useNetwork } from '@/context/network';
import { assetOf, type Amount } from '@/lib/amount/amount';
import { least } from '@/lib/amount/decimal';
import { feeFor } from '@/lib/amount/fee';
import { formatAmount, plainDigits } from '@/lib/amount/format';
import { amountIn, countField } from '@/lib/jobs/draft/fields';
import { JobMistake } from '@/lib/jobs/engine/mistake';
import type { Terms } from '@/lib/jobs/terms';

/** More than most runs use, since a keeper passes over a job whose reward is below its fee. */
const AMPLE_GAS = 4_000_000n;

/** The state of two `CheckedField`s, which hold the usual values until they are typed into. */
export function useRewardAndDays(terms: Terms, usualDays = 365n, leastDays = 1n) {
  const { chain } = useNetwork();
  const [typed, setTyped] = useState<{ reward?: string; days?: string }>({});
  const minimum = { units: terms.minimum_reward, asset: assetOf(chain, terms.fee_denom) };
  const ample = feeFor(chain, AMPLE_GAS);
  const usual =
    ample.asset.denom === terms.fee_denom && ample.units > minimum.units ? ample : minimum;

  function readReward(amount: string): Amount {
    const reward = amountIn({ denom: terms.fee_denom, amount }, chain);
    if (reward.units >= minimum.units) return reward;
    throw new JobMistake(`The least reward is ${formatAmount(minimum)}.`);
  }
  function readDays(text: string): bigint {
    const days = countField(text, Number(terms.duration_days_limit));
    if (days >= leastDays) return days;
    throw new JobMistake(`It needs ${String(leastDays)} days to finish.`);
  }
  return {
    reward: {
      value: typed.reward ?? plainDigits(usual),
      onChange: (reward: string) => setTyped({ ...typed, reward }),
      read: readReward,
      suffix: <span className="pr-2 text-muted">{minimum.asset.symbol}</span>,
    },
    days: {
      value: typed.days ?? String(least(usualDays, terms.duration_days_limit)),
      onChange: (days: string) => setTyped({ ...typed, days }),
      read: readDays,
    },
  };
}
