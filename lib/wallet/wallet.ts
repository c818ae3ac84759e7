import type { OfflineSigner } from '@cosmjs/proto-signing';
import type { Chain } from '@/config/chain';
import { chainName } from '@/config/network';
import { ProblemError } from '@/lib/chain/errors';

export interface WalletAccount {
  address: string;
  name: string;
  pubkey: Uint8Array;
  /** It cannot sign in direct mode. */
  aminoOnly?: boolean;
}

/** An address is always asked for by chain: it cannot be worked out from another chain's. */
export interface Wallet {
  account: (chain: Chain) => Promise<WalletAccount>;
  /** Only the transaction pipeline calls this. */
  signer: (chain: Chain) => Promise<OfflineSigner>;
  /** An ADR-36 signature, in base64. Only `signText` calls this. */
  signArbitrary: (chain: Chain, address: string, text: string) => Promise<string>;
}

const ETHEREUM_COIN_TYPE = 60;

export function refuseUnsupportedKeys(chain: Chain, algorithm = 'secp256k1') {
  if (chain.coinType === ETHEREUM_COIN_TYPE || algorithm !== 'secp256k1') {
    throw new ProblemError({
      cause: `${chainName(chain)} uses Ethereum-style keys, which Orrery cannot sign with.`,
      nextStep: 'Use that chain’s own app.',
    });
  }
}
