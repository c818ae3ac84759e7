import { useNetwork } from '../network';
import { useWallet } from './provider';

/** Signs text as the connected account, if there is one. Show what the signature allows first. */
export function useSignText() {
  const [home] = useNetwork().network.chains;
  const { connection } = useWallet();
  if (!connection) return undefined;
  return async (text: string) => {
    const { signText } = await import('@/lib/wallet/sign-text');
    return signText(connection.wallet, home, connection.account.address, text);
  };
}
