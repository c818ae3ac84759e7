import type { ChainRecord } from '@cosmos-kit/core';
import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import { feeAsset } from '@/lib/amount/fee';

type RegistryChain = NonNullable<ChainRecord['chain']>;
type AssetList = NonNullable<ChainRecord['assetList']>;

/** A chain as cosmos-kit wants it. This is what a wallet is shown when asked to add the chain. */
export function toRegistryChain(chain: Chain): RegistryChain {
  // A wallet's own default for its fee menu. No fee of ours is worked out from this number.
  const price = Number.parseFloat(/^[\d.]+/.exec(chain.gasPrice)?.[0] ?? '');
  return {
    chain_name: chain.chainId,
    chain_id: chain.chainId,
    chain_type: 'cosmos',
    pretty_name: chainName(chain),
    status: 'live',
    network_type: chain.local || chain.testnet ? 'testnet' : 'mainnet',
    bech32_prefix: chain.bech32Prefix,
    slip44: chain.coinType,
    apis: {
      rpc: chain.rpc.map((address) => ({ address })),
      rest: chain.rest.map((address) => ({ address })),
    },
    fees: {
      fee_tokens: [
        {
          denom: feeAsset(chain).denom,
          low_gas_price: price,
          average_gas_price: price,
          high_gas_price: price * 2,
        },
      ],
    },
  };
}

/** Without an asset list, cosmos-kit would fetch one from GitHub. Wallets take the first for fees. */
export function toAssetList(chain: Chain): AssetList {
  const fee = feeAsset(chain);
  const assets = [fee, ...chain.assets.filter(({ denom }) => denom !== fee.denom)];
  return {
    chain_name: chain.chainId,
    assets: assets.map(({ denom, symbol, name = symbol, decimals = 0 }) => ({
      base: denom,
      display: symbol,
      name,
      symbol,
      type_asset: 'sdk.coin',
      denom_units: [
        { denom: symbol, exponent: decimals },
        { denom, exponent: 0 },
      ],
    })),
  };
}
