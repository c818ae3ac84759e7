import { toCoin, type Amount } from '@/lib/amount/amount';
import { decimalText } from '@/lib/amount/decimal';
import { toBase64, toJsonBytes } from '@/lib/text/bytes';
import type { Condition, Variable } from '../engine/syntax';
import type { Plan } from '../messages';
import { asked, compare, plus, ref, timesOver } from './parts';

const PAUSE_AFTER_ERROR = 300n;

export interface Protection {
  bank: string;
  user: string;
  /** A decimal. */
  level: bigint;
  amount: Amount;
  runs: bigint;
}

/** Health is `cover / debt`. The bank gives no such figure once nothing is owed, so it is not asked for. */
export function loanPlan({ bank, user, level, amount, runs }: Protection): Plan {
  const encoded = (msg: object) => toBase64(toJsonBytes(msg));
  const ask = (msg: object) => ({ wasm: { smart: { contract_addr: bank, msg: encoded(msg) } } });
  const position = ask({ user_position: { user } });
  const variables: Variable[] = [
    asked('cover', 'uint', '$.weighted_liquidation_threshold_collateral', position),
    asked('debt', 'uint', '$.total_collateralized_debt', position),
    asked('owed', 'amount', '$.amount', ask({ user_debt: { user, denom: amount.asset.denom } })),
  ];
  const line = { left: ref('debt'), op: 'mul', right: { simple: decimalText(level) } } as const;
  const parts: Condition[] = [
    { expr: { decimal: { left: ref('cover'), op: 'lt', right: { expr: line } } } },
    compare(ref('owed'), 'gt', { simple: '0' }),
  ];

  // Without a pause, a bank that refuses would use up every run in a few blocks.
  if (runs > 1n) {
    const update = { on_error: plus({ env: 'time' }, PAUSE_AFTER_ERROR) };
    const fields = { encode: false, reinitialize: false, update_fn: update };
    const start = { timestamp: { simple: '0' } };
    variables.push({
      static: { kind: 'timestamp', name: 'paused_until', init_fn: start, ...fields },
    });
    parts.push(compare({ env: 'time' }, 'gte', ref('paused_until')));
  }
  const msg = encoded({ repay: { on_behalf_of: user } });
  const execute = { contract_addr: bank, msg, funds: [{ ...toCoin(amount) }] };
  return {
    program: {
      variables,
      executions: [{ condition: { and: parts }, messages: [{ generic: { wasm: { execute } } }] }],
    },
    funds: timesOver(amount, runs),
    runs,
  };
}
