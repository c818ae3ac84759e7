import { Secp256k1HdWallet } from '@cosmjs/amino';
import { stringToPath } from '@cosmjs/crypto';
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing';
import type { Chain } from '@/config/chain';
import { toUtf8 } from '@/lib/text/bytes';
import { arbitraryDocument } from './arbitrary';
import { refuseUnsupportedKeys, type Wallet } from './wallet';

const keyOptions = (chain: Chain) => ({
  prefix: chain.bech32Prefix,
  hdPaths: [stringToPath(`m/44'/${chain.coinType}'/0'/0/0`)],
});

export function mnemonicWallet(name: string, mnemonic: string): Wallet {
  const signers = new Map<string, Promise<DirectSecp256k1HdWallet>>();

  async function signer(chain: Chain) {
    refuseUnsupportedKeys(chain);
    const derived =
      signers.get(chain.chainId) ??
      DirectSecp256k1HdWallet.fromMnemonic(mnemonic, keyOptions(chain));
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
    const amino = await Secp256k1HdWallet.fromMnemonic(mnemonic, keyOptions(chain));
    const { signature } = await amino.signAmino(address, arbitraryDocument(address, toUtf8(text)));
    return signature.signature;
  }

  return { account, signer, signArbitrary };
}
