import type { Chain } from '@/config/chain';
import type { LocalAccount } from '@/config/local-accounts';
import { chainName } from '@/config/network';
import { ProblemError } from '@/lib/chain/errors';
import { deriveKey, mnemonicWallet } from './mnemonic-wallet';
import type { Wallet } from './wallet';

const keys = new Map<string, Promise<Uint8Array>>();

/** As `deriveKey`, which is slow. These keys are no secret, so each is kept for good. */
export function publishedKey(mnemonic: string, coinType: number): Promise<Uint8Array> {
  const id = `${coinType} ${mnemonic}`;
  const key = keys.get(id) ?? deriveKey(mnemonic, coinType);
  keys.set(id, key);
  return key;
}

/** Its keys are published, so it gives neither an address nor a signature on any other chain. */
export function builtInWallet({ name, mnemonic }: LocalAccount): Wallet {
  const wallet = mnemonicWallet(name, mnemonic, publishedKey);

  function localOnly<Rest extends unknown[], Result>(
    action: (chain: Chain, ...rest: Rest) => Promise<Result>,
  ) {
    return async (chain: Chain, ...rest: Rest) => {
      if (chain.local) return action(chain, ...rest);
      throw new ProblemError({
        cause: `The built-in wallet works only on local chains, and ${chainName(chain)} is not one.`,
        nextStep: 'Connect a wallet of your own.',
      });
    };
  }

  return {
    account: localOnly(wallet.account),
    signer: localOnly(wallet.signer),
    signArbitrary: localOnly(wallet.signArbitrary),
  };
}
