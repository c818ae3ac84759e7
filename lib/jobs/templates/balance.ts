import type { Amount } from '@/lib/amount/amount';
import type { Plan } from '../messages';
import { asked, compare, ref, sendMessage } from './parts';

export interface BalanceRule {
  watched: string;
  op: 'lt' | 'gt';
  level: Amount;
  to: string;
  amount: Amount;
}

export function balancePlan({ watched, op, level, to, amount }: BalanceRule): Plan {
  const query = { bank: { balance: { address: watched, denom: level.asset.denom } } };
  const condition = compare(ref('balance'), op, { simple: String(level.units) });
  return {
    program: {
      variables: [asked('balance', 'amount', '$.amount.amount', query)],
      executions: [{ condition, messages: [sendMessage(to, amount)] }],
    },
    funds: [amount],
    runs: 1n,
  };
}
