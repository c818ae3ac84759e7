import type { Amount } from '@/lib/amount/amount';
import { least, ONE, times } from '@/lib/amount/decimal';
import { formatAmount } from '@/lib/amount/format';
import { sum } from '@/lib/amount/units';
import { MIN_STRATEGY_DEPOSIT, TOO_SMALL } from '../strategy';
import type { Move } from './messages';
import { costOf, sharesFor } from './preview';
import { slotsOf, type IndexVault, type Role } from './vault';

/**
 * The amounts to attach for a deposit of `lead`. Each other asset follows in the vault's proportion,
 * with room for the tolerance as far as `spendable` goes.
 */
export function matchDeposit(
  vault: IndexVault,
  lead: Amount,
  { tolerance, spendable }: { tolerance: bigint; spendable: readonly bigint[] },
): Amount[] {
  const isLead = ({ asset }: Pick<Amount, 'asset'>) => asset.denom === lead.asset.denom;
  const shares = sharesFor(
    vault,
    vault.funds.map((fund) => (isLead(fund) ? lead.units : undefined)),
  );
  return costOf(vault, shares).map((cost, at) =>
    isLead(cost)
      ? lead
      : { ...cost, units: least(times(cost.units, ONE + tolerance), spendable[at] ?? 0n) },
  );
}

export function whyNotInvestable({ funds }: IndexVault): string | undefined {
  const stuck = funds.find(
    ({ strategies }) => strategies.length > 0 && strategies.every(({ paused }) => paused),
  );
  return (
    stuck && `The strategy for ${stuck.asset.symbol} is paused, so a deposit cannot be invested.`
  );
}

/** `emergency` says that the emergency manager may do it too. */
export function missingRole({ roles }: IndexVault, sender: string, emergency: boolean) {
  if (sender === roles.manager || (emergency && sender === roles.emergency_manager))
    return undefined;
  return `Only the manager ${emergency ? 'or the emergency manager ' : ''}can do this.`;
}

export const whyCannotSet = (vault: IndexVault, sender: string, role: Role) =>
  missingRole(vault, sender, role === 'vault_fee_receiver');

/** The moves that bring slots, by key, to percentages of their assets. Unwinding comes first. */
export function planRebalance(
  vault: IndexVault,
  percents: ReadonlyMap<string, number>,
): Move[] | string {
  const moves: Move[] = [];
  for (const { key, asset, total, strategy } of slotsOf(vault)) {
    const percent = percents.get(key);
    const units = percent === undefined ? 0n : (total * BigInt(percent)) / 100n - strategy.units;
    if (units > 0n && strategy.paused)
      return `${strategy.name} is paused, and takes no investments.`;
    if (units > 0n && units < MIN_STRATEGY_DEPOSIT) return TOO_SMALL;
    if (-units > strategy.available) {
      return `${strategy.name} can pay back only ${formatAmount({ asset, units: strategy.available })} now.`;
    }
    if (units !== 0n) moves.push({ strategy: strategy.address, change: { asset, units } });
  }
  for (const { asset, idle } of vault.funds) {
    const own = moves.filter(({ change }) => change.asset.denom === asset.denom);
    if (sum(own.map(({ change }) => change.units)) > idle)
      return `That is over 100% of the ${asset.symbol}.`;
  }
  if (moves.length === 0) return 'Move a slider to a new target.';
  return moves.sort((a, b) => (a.change.units < b.change.units ? -1 : 1));
}
