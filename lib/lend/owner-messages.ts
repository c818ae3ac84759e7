import type { Amount } from '@/lib/amount/amount';
import { decimalText } from '@/lib/amount/decimal';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { Bank, MarketTerms } from './bank';
import type { ExecuteMsg as OracleMsg } from './generated/oracle';
import type { ExecuteMsg, OwnerUpdate } from './generated/red-bank';

const call: Execute<ExecuteMsg> = execute;

function paramsOf({ model, ...terms }: MarketTerms) {
  return {
    max_loan_to_value: decimalText(terms.maxLtv),
    liquidation_threshold: decimalText(terms.threshold),
    liquidation_bonus: decimalText(terms.bonus),
    reserve_factor: decimalText(terms.reserveFactor),
    interest_rate_model: {
      optimal_utilization_rate: decimalText(model.optimal),
      base: decimalText(model.base),
      slope_1: decimalText(model.slope1),
      slope_2: decimalText(model.slope2),
    },
    deposit_enabled: terms.depositEnabled,
    borrow_enabled: terms.borrowEnabled,
    deposit_cap: String(terms.cap),
  };
}

export function addMarket(bank: string, owner: string, denom: string, terms: MarketTerms): Message {
  return call(bank, owner, { init_asset: { denom, params: paramsOf(terms) } });
}

export function editMarket(
  bank: string,
  owner: string,
  denom: string,
  terms: MarketTerms,
): Message {
  return call(bank, owner, { update_asset: { denom, params: paramsOf(terms) } });
}

/** The one thing that the emergency owner can do. */
export function stopBorrowing(bank: string, sender: string, denom: string): Message {
  return call(bank, sender, { update_asset: { denom, params: { borrow_enabled: false } } });
}

export function setCloseFactor(bank: string, owner: string, share: bigint): Message {
  return call(bank, owner, { update_config: { config: { close_factor: decimalText(share) } } });
}

export function setCreditLine(bank: string, owner: string, user: string, limit: Amount): Message {
  const line = { user, denom: limit.asset.denom, new_limit: String(limit.units) };
  return call(bank, owner, { update_uncollateralized_loan_limit: line });
}

/** With no price, the asset's price is removed. */
export function setPrice(oracle: string, owner: string, denom: string, price: bigint | undefined) {
  const msg: OracleMsg =
    price === undefined
      ? { remove_price_source: { denom } }
      : { set_price_source: { denom, price_source: { fixed: { price: decimalText(price) } } } };
  return execute(oracle, owner, msg);
}

export function changeRole(
  { address, oracle }: Bank,
  role: keyof Bank['roles'],
  sender: string,
  update: OwnerUpdate,
): Message {
  return role === 'emergencyOwner'
    ? call(address, sender, { update_emergency_owner: update })
    : call(role === 'owner' ? address : oracle, sender, { update_owner: update });
}
