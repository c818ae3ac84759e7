import type { Chain } from '@/config/chain';
import type { LocalAccount } from '@/config/local-accounts';
import { chainName } from '@/config/network';
import { ProblemError } from '@/lib/chain/errors';
import { mnemonicWallet } from './mnemonic-wallet';
import type { Wallet } from './wallet';

/** Its keys are published, so it gives neither an address nor a signature on any other chain. */
export function builtInWallet({ name, mnemonic }: LocalAccount): Wallet {
  const wallet = mnemonicWallet(name, mnemonic);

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
