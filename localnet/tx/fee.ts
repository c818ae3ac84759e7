import { accounts } from '../modules/auth/accounts';
import { transfer } from '../modules/bank/ledger';
import { moduleAddress } from '../sdk/address';
import { coinsFault, formatCoins, fromWire, type Coin } from '../sdk/coins';
import type { Context } from '../sdk/context';
import { ChainError, failingAs, SDK } from '../sdk/errors';
import { event } from '../sdk/events';
import { GasMeter } from '../sdk/gas';
import type { Transaction } from './decode';

/** The gas limit times the price, rounded up. */
export function leastFee(gasPrice: string, gasLimit: bigint): Coin {
  const [, whole = '', fraction = '', denom = ''] = /^(\d+)\.?(\d*)(.+)$/.exec(gasPrice) ?? [];
  const scale = 10n ** BigInt(fraction.length);
  return { denom, amount: (BigInt(whole + fraction) * gasLimit + scale - 1n) / scale };
}

function checkEnough(context: Context, offered: Coin[], gasLimit: bigint): void {
  const least = leastFee(context.gasPrice, gasLimit);
  const paid = offered.find(({ denom }) => denom === least.denom)?.amount ?? 0n;
  if (paid < least.amount) {
    const detail = `got: ${formatCoins(offered)} required: ${formatCoins([least])}`;
    throw new ChainError(SDK.insufficientFee, `insufficient fees; ${detail}`);
  }
}

export function deductFee(context: Context, { fee, feePayer }: Transaction, simulating: boolean) {
  const offered = fee.amount.map(fromWire);
  if (!simulating) checkEnough(context, offered, fee.gasLimit);
  if (fee.granter && fee.granter !== feePayer) {
    const detail = `${fee.granter} does not allow to pay fees for ${feePayer}: fee-grant not found`;
    throw new ChainError(SDK.notFound, detail);
  }
  if (!accounts(context).get(feePayer)) {
    throw new ChainError(SDK.unknownAddress, `fee payer address: ${feePayer} does not exist`);
  }

  if (offered.some(({ amount }) => amount !== 0n)) {
    if (coinsFault(offered)) {
      throw new ChainError(SDK.insufficientFee, `invalid fee amount: ${formatCoins(offered)}`);
    }
    // The flat cost of a transaction covers this, so a simulation with no fee needs no less gas.
    const unmetered = { ...context, gas: new GasMeter(Infinity) };
    const collector = moduleAddress(context.prefix, 'fee_collector');
    failingAs(SDK.insufficientFunds, () => transfer(unmetered, feePayer, collector, offered));
  }
  context.events.push(event('tx', { fee: formatCoins(offered), fee_payer: feePayer }));
}
