import type { Chain } from '@/config/chain';
import { assetOf, type Amount, type Asset } from './amount';

/** Base units per unit of gas, as an exact fraction. */
function gasPriceOf({ gasPrice }: Chain) {
  const [price = '', whole = '', fraction = ''] = /^(\d+)\.?(\d*)/.exec(gasPrice) ?? [];
  return {
    numerator: BigInt(whole + fraction),
    denominator: 10n ** BigInt(fraction.length),
    denom: gasPrice.slice(price.length),
  };
}

const divideUp = (numerator: bigint, denominator: bigint) =>
  (numerator + denominator - 1n) / denominator;

export function feeAsset(chain: Chain): Asset {
  return assetOf(chain, gasPriceOf(chain).denom);
}

/** Rounded up, as nodes round the least fee that they accept. */
export function feeFor(chain: Chain, gasLimit: bigint): Amount {
  const { numerator, denominator } = gasPriceOf(chain);
  return { units: divideUp(gasLimit * numerator, denominator), asset: feeAsset(chain) };
}

export function gasLimitFor(chain: Chain, simulatedGas: bigint): bigint {
  return divideUp(simulatedGas * BigInt(Math.round(chain.gasMultiplier * 1000)), 1000n);
}
