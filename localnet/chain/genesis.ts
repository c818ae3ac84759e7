import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
import { mint } from '../modules/bank/ledger';
import { keyAddress } from '../sdk/address';
import type { Chain } from './chain';
import { faucetAddress } from './faucet';
import { allowance } from './specs';

const FAUCET_PAYMENTS = 1_000_000n;

/** The public keys of the built-in wallet's accounts. */
export async function genesisKeys(): Promise<Uint8Array[]> {
  const accounts = await Promise.all(
    LOCAL_ACCOUNTS.map(async ({ mnemonic }) => {
      const wallet = await DirectSecp256k1HdWallet.fromMnemonic(mnemonic);
      return wallet.getAccounts();
    }),
  );
  return accounts.flat().map(({ pubkey }) => pubkey);
}

export function writeGenesis(chain: Chain, publicKeys: readonly Uint8Array[]): void {
  const { spec } = chain;
  const reserve = allowance(spec, 'faucet').map(({ denom, amount }) => ({
    denom,
    amount: amount * FAUCET_PAYMENTS,
  }));
  chain.begin((context) => {
    for (const key of publicKeys) {
      mint(context, keyAddress(spec.prefix, key), allowance(spec, 'genesis'));
    }
    mint(context, faucetAddress(spec.prefix), reserve);
  });
}
