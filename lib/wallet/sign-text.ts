import { secp256k1 } from '@noble/curves/secp256k1.js';
import type { Chain } from '@/config/chain';
import { ProblemError } from '@/lib/chain/errors';
import { fromBase64, toJsonBytes, toUtf8 } from '@/lib/text/bytes';
import { arbitraryDocument } from './arbitrary';
import type { Wallet, WalletAccount } from './wallet';
import { blameWallet } from './wallet-problem';

export function isSignedBy({ address, pubkey }: WalletAccount, text: string, signature: string) {
  const signed = toJsonBytes(arbitraryDocument(address, toUtf8(text)));
  try {
    return secp256k1.verify(fromBase64(signature), signed, Uint8Array.from(pubkey));
  } catch {
    return false;
  }
}

/** An ADR-36 signature in base64. It is verified here, as a node that was asked could use it. */
export async function signText(wallet: Wallet, chain: Chain, address: string, text: string) {
  const account = await wallet.account(chain).catch(blameWallet);
  if (account.address !== address) {
    throw new ProblemError({
      cause: 'The wallet has changed to another account.',
      nextStep: 'Switch back, and sign again.',
    });
  }
  const signature = await wallet.signArbitrary(chain, address, text).catch(blameWallet);
  if (isSignedBy(account, text, signature)) return signature;
  throw new ProblemError({
    cause: 'The wallet did not sign this text in the standard way (ADR-36).',
    nextStep: 'Update it, or use Keplr or Leap.',
  });
}
