import * as v from 'valibot';
import { decimal, decimalText } from '@/lib/amount/decimal';
import { HealthError, type Health, type HealthComputer } from '@/lib/health';
import { CreditAccount, type BorrowTarget } from '@/lib/health/credit';

const slippage = v.pipe(
  v.string(),
  v.regex(/^\d{1,39}(\.\d{1,18})?$/, 'Expected a slippage such as "0.005", with up to 18 decimals'),
  v.transform(decimal),
);

const denom = v.string();

const target = v.pipe(
  v.union(
    [
      v.picklist(['wallet', 'deposit']),
      v.object({ vault: v.object({ address: v.string() }) }),
      v.object({ swap: v.object({ denom_out: denom, slippage }) }),
    ],
    'Expected "wallet", "deposit", {vault: {address}} or {swap: {denom_out, slippage}}',
  ),
  v.transform((given): BorrowTarget => {
    if (typeof given === 'string') return given;
    if ('vault' in given) return { vault: given.vault.address };
    return { swapTo: given.swap.denom_out, slippage: given.swap.slippage };
  }),
);

const callSchema = v.variant('fn', [
  v.object({ fn: v.literal('compute_health') }),
  v.object({ fn: v.literal('max_withdraw_estimate'), args: v.strictTuple([denom]) }),
  v.object({ fn: v.literal('max_borrow_estimate'), args: v.strictTuple([denom, target]) }),
  v.object({
    fn: v.literal('max_swap_estimate'),
    args: v.strictTuple([denom, denom, v.picklist(['default', 'margin']), slippage, v.boolean()]),
  }),
  v.object({
    fn: v.literal('liquidation_price'),
    args: v.strictTuple([denom, v.picklist(['asset', 'debt'])]),
  }),
]);

function healthJson(health: Health) {
  const factor = (atomics?: bigint) => (atomics === undefined ? null : decimalText(atomics));
  return {
    total_debt_value: String(health.debt),
    total_collateral_value: String(health.collateral),
    max_ltv_adjusted_collateral: String(health.maxLtvCollateral),
    liquidation_threshold_adjusted_collateral: String(health.thresholdCollateral),
    max_ltv_health_factor: factor(health.maxLtvFactor),
    liquidation_health_factor: factor(health.liquidationFactor),
    perps_pnl_profit: '0',
    perps_pnl_loss: '0',
    liquidatable: health.thresholdCollateral < health.debt,
    above_max_ltv: health.maxLtvCollateral < health.debt,
    has_perps: false,
  };
}

function ask(account: CreditAccount, given: unknown) {
  const parsed = v.safeParse(callSchema, given);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new HealthError('bad-input', `${v.getDotPath(issue) ?? 'The call'}: ${issue.message}.`);
  }
  const call = parsed.output;
  switch (call.fn) {
    case 'compute_health':
      return healthJson(account.health());
    case 'max_withdraw_estimate':
      return String(account.maxWithdraw(...call.args));
    case 'max_borrow_estimate':
      return String(account.maxBorrow(...call.args));
    case 'max_swap_estimate': {
      const [from, to, mode, allowed, isRepaying] = call.args;
      const kind = isRepaying ? 'repayment' : mode === 'margin' ? mode : 'spot';
      return String(account.maxSwap(from, to, kind, allowed));
    }
    case 'liquidation_price':
      return decimalText(account.liquidationPrice(...call.args));
  }
}

function attempt<T>(action: () => T): { ok: T } | { error: string } {
  try {
    return { ok: action() };
  } catch (error) {
    if (!(error instanceof HealthError)) throw error;
    return { error: `${error.reason}: ${error.message}` };
  }
}

/** A result for each call. An account that cannot be read fails them all, and is a `fault`. */
export function answerCalls(computer: HealthComputer, input: unknown, calls: readonly unknown[]) {
  const account = attempt(() => new CreditAccount(computer, input));
  if ('error' in account) return { results: calls.map(() => account), fault: account.error };
  return { results: calls.map((call) => attempt(() => ask(account.ok, call))) };
}
