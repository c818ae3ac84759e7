import { Secp256k1Wallet } from '@cosmjs/amino';
import { Bip39, EnglishMnemonic, Slip10, Slip10Curve, stringToPath } from '@cosmjs/crypto';
import { DirectSecp256k1Wallet } from '@cosmjs/proto-signing';
import type { Chain } from '@/config/chain';
import { toUtf8 } from '@/lib/text/bytes';
import { arbitraryDocument } from './arbitrary';
import { refuseUnsupportedKeys, type Wallet } from './wallet';

/** The phrase's first key for a coin type. */
export async function deriveKey(mnemonic: string, coinType: number): Promise<Uint8Array> {
  const seed = await Bip39.mnemonicToSeed(new EnglishMnemonic(mnemonic));
  const path = stringToPath(`m/44'/${coinType}'/0'/0/0`);
  return Slip10.derivePath(Slip10Curve.Secp256k1, seed, path).privkey;
}

/** It holds the key, where CosmJS's wallet for phrases derives it again for every signature. */
export function mnemonicWallet(name: string, mnemonic: string, derive = deriveKey): Wallet {
  const signers = new Map<string, Promise<DirectSecp256k1Wallet>>();

  async function signer(chain: Chain) {
    refuseUnsupportedKeys(chain);
    const derived =
      signers.get(chain.chainId) ??
      derive(mnemonic, chain.coinType).then((key) =>
        DirectSecp256k1Wallet.fromKey(key, chain.bech32Prefix),
      );
    signers.set(chain.chainId, derived);
    return derived;
  }

  async function account(chain: Chain) {
    const [first] = await (await signer(chain)).getAccounts();
    if (!first) throw new Error('The phrase gave no account.');
    return { name, address: first.address, pubkey: first.pubkey };
  }

  async function signArbitrary(chain: Chain, address: string, text: string) {
    refuseUnsupportedKeys(chain);
    const key = await derive(mnemonic, chain.coinType);
    const amino = await Secp256k1Wallet.fromKey(key, chain.bech32Prefix);
    const { signature } = await amino.signAmino(address, arbitraryDocument(address, toUtf8(text)));
    return signature.signature;
  }

  return { account, signer, signArbitrary };
}
