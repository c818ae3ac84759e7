import type { Amount } from '@/lib/amount/amount';
import { execute, type Execute } from '@/lib/tx/message';
import type { ExecuteMsg } from '../generated/index-vault';
import type { IndexVault, Role } from './vault';

const call: Execute<ExecuteMsg> = execute;

const digits = (amounts: readonly Amount[]) => amounts.map(({ units }) => String(units));

/** Both lists follow the order of the vault's assets. */
export interface Deposit {
  desired: readonly Amount[];
  minimums: readonly Amount[];
  invest: boolean;
}

export function depositForShares(
  vault: string,
  sender: string,
  { desired, minimums, invest }: Deposit,
) {
  const deposit = { amounts_desired: digits(desired), amounts_min: digits(minimums), invest };
  return call(
    vault,
    sender,
    { deposit },
    desired.filter(({ units }) => units > 0n),
  );
}

export function withdrawShares(
  vault: string,
  sender: string,
  shares: bigint,
  minimums: readonly Amount[],
) {
  const withdraw = { withdraw_shares: String(shares), min_amounts_out: digits(minimums) };
  return call(vault, sender, { withdraw });
}

export const transferShares = (vault: string, sender: string, recipient: string, shares: bigint) =>
  call(vault, sender, { transfer: { recipient, amount: String(shares) } });

export const collectFees = (vault: string, sender: string) =>
  call(vault, sender, { collect_fees: {} });

/** Into the strategy, or out of it where the change is negative. */
export interface Move {
  strategy: string;
  change: Amount;
}

export function invest({ address, funds }: IndexVault, sender: string, { strategy, change }: Move) {
  const strategy_allocations = [{ strategy_address: strategy, amount: String(change.units) }];
  const asset_investments = funds.map(({ asset: { denom } }) =>
    denom === change.asset.denom ? { asset: denom, strategy_allocations } : null,
  );
  return call(address, sender, { invest: { asset_investments } });
}

export function rebalance(vault: string, sender: string, moves: readonly Move[]) {
  const instructions = moves.map(({ strategy, change: { asset, units } }) => {
    const place = { asset: asset.denom, strategy_address: strategy };
    return units < 0n
      ? { unwind: { ...place, amount: String(-units) } }
      : { invest: { ...place, amount: String(units) } };
  });
  return call(vault, sender, { rebalance: { instructions } });
}

export function setPaused(vault: string, sender: string, strategy: string, paused: boolean) {
  const fields = { strategy_address: strategy };
  return call(vault, sender, paused ? { pause_strategy: fields } : { unpause_strategy: fields });
}

export const emergencyWithdraw = (vault: string, sender: string, strategy: string) =>
  call(vault, sender, { emergency_withdraw: { strategy_address: strategy } });

export function setRole(vault: string, sender: string, role: Role, holder: string) {
  const messages: Record<Role, ExecuteMsg> = {
    manager: { set_manager: { manager: holder } },
    emergency_manager: { set_emergency_manager: { emergency_manager: holder } },
    vault_fee_receiver: { set_fee_receiver: { vault_fee_receiver: holder } },
  };
  return call(vault, sender, messages[role]);
}
