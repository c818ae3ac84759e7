import { parseAddress } from '../../sdk/address';
import type { Context } from '../../sdk/context';
import { failingAs, SDK } from '../../sdk/errors';
import { describeDelegations } from '../staking/describe';
import { validators } from '../staking/params';

const NO_COMMISSION = '0.000000000000000000';

export const validatorsJson = (context: Context) =>
  validators(context).map(({ address }) => ({
    address,
    commission: NO_COMMISSION,
    max_commission: NO_COMMISSION,
    max_change_rate: NO_COMMISSION,
  }));

export function delegationsJson(context: Context, address: string) {
  const delegator = failingAs(SDK.invalidAddress, () => parseAddress(context.prefix, address));
  return describeDelegations(context, delegator).map(({ delegation, balance }) => ({
    delegator,
    validator: delegation.validatorAddress,
    amount: balance,
  }));
}

/** Staking earns nothing here, and nothing can be redelegated. */
export function fullDelegationJson(context: Context, delegator: string, validator: string) {
  const found = delegationsJson(context, delegator).find((each) => each.validator === validator);
  return (
    found && { ...found, accumulated_rewards: [], can_redelegate: { ...found.amount, amount: '0' } }
  );
}
