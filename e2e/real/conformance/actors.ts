import { Secp256k1HdWallet } from '@cosmjs/amino';
import { SigningCosmWasmClient } from '@cosmjs/cosmwasm';
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { encodeAddress } from '@/localnet/sdk/address';
import { wasmdSpec } from '../index';

export const SPEC = wasmdSpec('conformance-1');

export interface Actor {
  address: string;
  signer: SigningCosmWasmClient;
}

/** Unmodified CosmJS, so that neither chain is asked in a way that only Orrery would ask. */
export async function actor(mnemonic: string, mode: 'direct' | 'amino'): Promise<Actor> {
  const Wallet = mode === 'direct' ? DirectSecp256k1HdWallet : Secp256k1HdWallet;
  const wallet = await Wallet.fromMnemonic(mnemonic, { prefix: SPEC.prefix });
  const [account] = await wallet.getAccounts();
  if (!account) throw new Error('The wallet has no account.');
  return { address: account.address, signer: await SigningCosmWasmClient.offline(wallet) };
}

/** Two built-in accounts, named for how they sign. */
export const direct = await actor(LOCAL_ACCOUNTS[0].mnemonic, 'direct');
export const amino = await actor(LOCAL_ACCOUNTS[1].mnemonic, 'amino');

/** An address that nobody has the key of. */
export function stranger(seed: number, prefix = SPEC.prefix): string {
  return encodeAddress(prefix, new Uint8Array(20).fill(seed));
}
