import type { Chain } from '@/config/chain';

export const ADMIN_POWERS =
  'The migration admin can replace a contract’s code at any time. That is how a fault gets fixed, and it also lets that key change any rule and take whatever the contract holds.';

export const NO_ADMIN =
  'With no admin, no key can change the code. A fault can then never be fixed, only left behind by deploying again.';

export const UNAUDITED =
  'Orrery’s contracts have not been audited. A fault in one could lose what people put into it.';

/** Whether coins on this chain may be worth something. */
export function needsAcknowledgement(chain: Chain): boolean {
  return !chain.local && !chain.testnet;
}
