import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { publishedKey } from '@/lib/wallet/built-in';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { mint, supply } from '../modules/bank/ledger';
import { keyAddress } from '../sdk/address';
import type { Context } from '../sdk/context';
import type { Chain } from './chain';
import { faucetAddress } from './faucet';
import { allowance, type ChainSpec } from './specs';

const COIN_TYPE = 118;
const FAUCET_PAYMENTS = 1_000_000n;
/** The built-in account that fills the seeded pools. */
const LIQUIDITY_PROVIDER = 2;

/** The public keys of the built-in wallet's accounts. */
export function genesisKeys(): Promise<Uint8Array[]> {
  return Promise.all(
    LOCAL_ACCOUNTS.map(async ({ mnemonic }) =>
      secp256k1.getPublicKey(await publishedKey(mnemonic, COIN_TYPE)),
    ),
  );
}

/** What each built-in account starts with. */
export function genesisHolders(spec: ChainSpec, publicKeys: readonly Uint8Array[]) {
  return publicKeys.map((key, position) => ({
    address: keyAddress(spec.prefix, key),
    coins:
      position === LIQUIDITY_PROVIDER
        ? allowance(spec, 'genesis', 'liquidity')
        : allowance(spec, 'genesis'),
  }));
}

function issue(context: Context, spec: ChainSpec, publicKeys: readonly Uint8Array[]): void {
  const reserve = allowance(spec, 'faucet').map(({ denom, amount }) => ({
    denom,
    amount: amount * FAUCET_PAYMENTS,
  }));
  for (const { address, coins } of genesisHolders(spec, publicKeys)) mint(context, address, coins);
  mint(context, faucetAddress(spec.prefix), reserve);
}

export function writeGenesis(chain: Chain, publicKeys: readonly Uint8Array[]): void {
  chain.begin((context) => issue(context, chain.spec, publicKeys));
}

/** Gives a chain from an earlier release the assets that have been added since. */
export async function issueNewAssets(chain: Chain): Promise<void> {
  const assets = chain.spec.assets.filter(
    ({ denom }) => chain.read((context) => supply(context).get(denom)) === undefined,
  );
  if (assets.length === 0) return;
  const publicKeys = await genesisKeys();
  chain.upgrade((context) => issue(context, { ...chain.spec, assets }, publicKeys));
}
