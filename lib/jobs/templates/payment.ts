import type { Amount } from '@/lib/amount/amount';
import { DAY_SECONDS } from '@/lib/text/chain-time';
import type { Operand } from '../engine/syntax';
import type { Plan } from '../messages';
import { compare, plus, ref, sendMessage, timesOver } from './parts';

export interface Payment {
  to: string;
  amount: Amount;
  /** Seconds. With no start, the first payment is due at once. */
  period: bigint;
  start?: bigint | undefined;
  runs: bigint;
}

/** A late payment does not move the later ones, and one that fails is passed over. */
export function paymentPlan({ to, amount, period, start, runs }: Payment): Plan {
  const next = plus(ref('next_payment'), period);
  const first: Operand = start === undefined ? { env: 'time' } : { simple: String(start) };
  const due = {
    kind: 'timestamp',
    name: 'next_payment',
    encode: false,
    init_fn: { timestamp: first },
    reinitialize: false,
    ...(runs > 1n && { update_fn: { on_success: next, on_error: next } }),
  } as const;
  const condition = compare({ env: 'time' }, 'gte', ref('next_payment'));
  return {
    program: {
      variables: [{ static: due }],
      executions: [{ condition, messages: [sendMessage(to, amount)] }],
    },
    funds: timesOver(amount, runs),
    runs,
  };
}

/** The fewest that a job must last to make its last payment. */
export const daysToFinish = ({ start, period, runs }: Payment, now: bigint): bigint =>
  ((start ?? now) - now + period * (runs - 1n)) / DAY_SECONDS + 1n;
