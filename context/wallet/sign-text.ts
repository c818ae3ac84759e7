import type { Chain } from '@/config/chain';
import { useNetwork } from '../network';
import { useWallet } from './provider';

/**
 * Signs text as the connected account, if there is one: on the home chain, unless its address on
 * another is given. Show what the signature allows first.
 */
export function useSignText(other?: { chain: Chain; address: string }) {
  const [home] = useNetwork().network.chains;
  const { connection } = useWallet();
  if (!connection) return undefined;
  const { chain, address } = other ?? { chain: home, address: connection.account.address };
  return async (text: string) => {
    const { signText } = await import('@/lib/wallet/sign-text');
    return signText(connection.wallet, chain, address, text);
  };
}
