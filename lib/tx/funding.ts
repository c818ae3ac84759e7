import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import type { Amount } from '@/lib/amount/amount';
import { feeAsset } from '@/lib/amount/fee';
import { formatAmount } from '@/lib/amount/format';
import { ProblemError } from '@/lib/chain/errors';
import type { Effect } from './record';

/** The account cannot pay the fee, whatever it sends. */
export class NoFeeError extends ProblemError {
  constructor(chain: Chain, cause: string) {
    const { symbol } = feeAsset(chain);
    const nextStep = chain.local
      ? `Get some ${symbol} from the faucet or from a built-in account.`
      : `Send some ${symbol} to this address from an exchange or another wallet.`;
    super({ cause, nextStep });
  }
}

export function neverFunded(chain: Chain): NoFeeError {
  const cause = `This account has never held coins on ${chainName(chain)}, so it cannot pay a fee.`;
  return new NoFeeError(chain, cause);
}

/** Checks that a balance covers the fee together with what the messages spend of the same asset. */
export function requireFee(chain: Chain, fee: Amount, balance: Amount, effects: readonly Effect[]) {
  const coins = effects.flatMap((effect) => (effect.kind === 'coin' ? [effect.change] : []));
  const change = coins.find(({ asset }) => asset.denom === fee.asset.denom);
  const spent = change && change.units < 0n ? -change.units : 0n;
  if (balance.units >= fee.units + spent) return;

  const needed = formatAmount({ ...fee, units: fee.units + spent });
  const cause = `With its fee this needs ${needed}, and the account has ${formatAmount(balance)}.`;
  throw spent > 0n && balance.units > fee.units
    ? new ProblemError({ cause, nextStep: 'Use a smaller amount. MAX leaves room for the fee.' })
    : new NoFeeError(chain, cause);
}
